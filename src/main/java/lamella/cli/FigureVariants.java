package lamella.cli;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.curvature.Scheme;
import lamella.io.CaseFile;
import lamella.io.Variant;
import lamella.io.figure.Figure;
import lamella.io.figure.FigureCheck;
import lamella.io.figure.Names;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.sweep.Axis;

/** A figure's columns, from {@code --schemes}, {@code --vary} and {@code --panel}. */
final class FigureVariants {
    /** A space ends a setting only if a key follows it, so that a value may hold spaces. */
    private static final Pattern BEFORE_A_KEY = Pattern.compile("\\s+(?=\\w+\\.[\\w.]+=)");

    private FigureVariants() {}

    /** Each scheme (or each of the figure's own columns) with every combination of the varied values, then the panels. */
    static List<Variant> of(Figure figure, List<Scheme> schemes, List<String> variations, List<String> panels) {
        boolean panelsAlone = schemes.isEmpty() && variations.isEmpty() && !panels.isEmpty();
        List<Variant> variants = panelsAlone
                ? List.of()
                : schemes.isEmpty()
                        ? figure.variants()
                        : schemes.stream().map(Variant::of).toList();
        Map<String, String> lists = Assignments.split("--vary", variations);
        if (lists.size() < variations.size()) {
            throw new BadInput("--vary", "--vary names one key twice. List all its values at once, as in KEY=1,2,3.");
        }
        for (Map.Entry<String, String> list : lists.entrySet()) {
            List<String> values = Axis.parse(list.getKey(), list.getValue()).values();
            if (variants.size() * values.size() > FigureCheck.MOST_VARIANTS) {
                throw new BadInput(
                        "--vary",
                        "A figure compares at most " + FigureCheck.MOST_VARIANTS
                                + " runs. For more, use 'lamella sweep'.");
            }
            variants = variants.stream()
                    .flatMap(variant -> values.stream()
                            .map(value -> changed(figure.scenario(), variant, Map.of(list.getKey(), value))))
                    .toList();
        }
        return Stream.concat(variants.stream(), panels.stream().map(panel -> panel(figure.scenario(), panel)))
                .toList();
    }

    private static Variant panel(Scenario base, String typed) {
        List<String> words = List.of(BEFORE_A_KEY.split(typed.strip(), -1));
        boolean named = !words.get(0).contains("=");
        Variant plain = Variant.of(named ? Names.scheme(words.get(0)) : base.scheme());
        return changed(base, plain, Assignments.split("--panel", words.subList(named ? 1 : 0, words.size())));
    }

    private static Variant changed(Scenario base, Variant variant, Map<String, String> settings) {
        return Variant.between(base, CaseFile.with(variant.applyTo(base), settings));
    }
}
