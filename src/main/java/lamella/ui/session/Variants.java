package lamella.ui.session;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lamella.curvature.Scheme;
import lamella.io.Variant;
import lamella.scenario.BadInput;
import lamella.scenario.Limits;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;

/** Which variants of the case have a pane: the schemes in their own order, then the others in the order added. */
public final class Variants {
    /** More than this are too small to read. */
    public static final int MOST_PANES = 12;

    private final ObjectProperty<List<Variant>> shown = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Variant>> added = new SimpleObjectProperty<>(List.of());

    /** Never empty. */
    public ObservableValue<List<Variant>> shown() {
        return shown;
    }

    /** Those that are more than a scheme, whether they are switched on or off. */
    public ObservableValue<List<Variant>> added() {
        return added;
    }

    /** The case under one scheme, as a file or a sweep has it: its own if that is on show, else the last that is. */
    public Scenario underShownScheme(Scenario scenario) {
        List<Scheme> schemes = shown.get().stream()
                .map(pane -> pane.applyTo(scenario).scheme())
                .toList();
        return schemes.contains(scenario.scheme()) ? scenario : scenario.withScheme(schemes.get(schemes.size() - 1));
    }

    /** Throws {@link BadInput} unless all of these can run on the case at once. */
    static void require(List<Variant> variants, Scenario scenario) {
        if (variants.size() > MOST_PANES) {
            throw new BadInput(
                    "", "The window shows at most " + MOST_PANES + " panes. Switch some off, or run a sweep.");
        }
        List<Scenario> cases =
                variants.stream().map(variant -> variant.applyTo(scenario)).toList();
        Scenario largest = Collections.max(cases, Comparator.comparingLong(Limits::bytes));
        double total = cases.stream().mapToLong(Limits::bytes).sum();
        ScenarioCheck.require(largest, (int) Math.ceil(total / Limits.bytes(largest)));
    }

    /** Those of the panes that this case can have, or else its own scheme. A pane may name a shape that has gone. */
    List<Variant> shownFor(Scenario scenario) {
        List<Variant> fitting = fitting(shown.get(), scenario);
        return fitting.isEmpty() ? List.of(Variant.of(scenario.scheme())) : fitting;
    }

    /** Removes those that do not fit this case. */
    void keepFitting(Scenario scenario) {
        added.set(fitting(added.get(), scenario));
        show(shownFor(scenario));
    }

    void replaceAll(List<Variant> variants) {
        added.set(List.of());
        show(variants);
    }

    void show(List<Variant> variants) {
        added.set(Stream.concat(added.get().stream(), variants.stream())
                .filter(variant -> variant.plainScheme().isEmpty())
                .distinct()
                .toList());
        List<Variant> ordered = Stream.concat(Stream.of(Scheme.values()).map(Variant::of), added.get().stream())
                .filter(variants::contains)
                .toList();
        if (!ordered.equals(shown.get())) {
            shown.set(ordered);
        }
    }

    void forget(Variant variant) {
        added.set(added.get().stream().filter(each -> !each.equals(variant)).toList());
    }

    private static List<Variant> fitting(List<Variant> variants, Scenario scenario) {
        return variants.stream().filter(variant -> fits(variant, scenario)).toList();
    }

    private static boolean fits(Variant variant, Scenario scenario) {
        try {
            variant.applyTo(scenario);
            return true;
        } catch (BadInput misfit) {
            return false;
        }
    }
}
