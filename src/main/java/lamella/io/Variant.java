package lamella.io;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import lamella.curvature.Scheme;
import lamella.scenario.BadInput;
import lamella.scenario.Key;
import lamella.scenario.Keys;
import lamella.scenario.Parameter;
import lamella.scenario.Scenario;

/**
 * One way to run a case, beside others: a pane of the window or a column of a figure.
 *
 * @param settings what differs from the case, as {@link CaseFile#with} takes it
 */
public record Variant(String label, Map<String, String> settings) {
    private static final String SCHEME = Keys.SCHEME.name();

    public Variant {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /** The case as it is, under this scheme. */
    public static Variant of(Scheme scheme) {
        return new Variant(scheme.label(), Map.of(SCHEME, scheme.key()));
    }

    public static List<Variant> ofEach(Scheme... schemes) {
        return Stream.of(schemes).map(Variant::of).toList();
    }

    /** Under this scheme and with these settings, labelled by both: "LM, η = 0.05". */
    public static Variant of(Scheme scheme, Map<String, String> changes) {
        Map<String, String> settings = new LinkedHashMap<>(of(scheme).settings());
        settings.putAll(changes);
        StringJoiner label = new StringJoiner(", ").add(scheme.label());
        changes.forEach((name, value) -> label.add(describe(name, value)));
        return new Variant(label.toString(), settings);
    }

    /** The variant that makes {@code other} of {@code base}, if settings can: they cannot take a shape away. */
    public static Variant between(Scenario base, Scenario other) {
        Map<String, String> before = new HashMap<>();
        base.parameters().stream().filter(Parameter::given).forEach(each -> before.put(each.name(), each.text()));
        Map<String, String> changes = new LinkedHashMap<>();
        for (Parameter<?> parameter : other.withScheme(base.scheme()).parameters()) {
            String text = parameter.given() ? parameter.text() : "";
            if (!text.equals(before.getOrDefault(parameter.name(), ""))) {
                changes.put(parameter.name(), text);
            }
        }
        return of(other.scheme(), changes);
    }

    /** The scheme, if this is the variant that {@link #of} makes of it. */
    public Optional<Scheme> plainScheme() {
        return Stream.of(Scheme.values()).filter(scheme -> equals(of(scheme))).findFirst();
    }

    /** Throws {@link BadInput} if the result cannot run, or could not keep in step with the case. */
    public Scenario applyTo(Scenario base) {
        Scenario varied = plainScheme().map(base::withScheme).orElseGet(() -> CaseFile.with(base, settings));
        if (!varied.time().equals(base.time())) {
            throw new BadInput("time", "Panes run in step, so they must share time.end and time.frame.");
        }
        return varied;
    }

    /** A name fit for a folder, such as {@code lm} or {@code lm_eta-0.05}. */
    public String key() {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey().equals(SCHEME)
                        ? setting.getValue()
                        : setting.getKey().substring(setting.getKey().indexOf('.') + 1) + "-" + setting.getValue())
                .map(part -> part.replaceAll(",\\s*", "x").replaceAll("[^\\w.-]", ""))
                .collect(joining("_"));
    }

    private static String describe(String name, String value) {
        if (name.equals(Keys.CELLS.name())) {
            return value.replaceAll("[\\[\\] ]", "").replace(",", " × ");
        }
        String symbol = Keys.all().stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .map(Key::symbol)
                .orElse(Keys.label(name));
        return symbol + " = " + (value.isEmpty() ? "default" : value);
    }
}
