package lamella.io.figure;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import lamella.curvature.Scheme;
import lamella.render.Layer;
import lamella.render.chart.Chart;
import lamella.render.style.Colours;
import lamella.render.style.Palette;
import lamella.scenario.BadInput;
import lamella.scenario.value.Spelling;
import lamella.simulation.Quantity;

/** Reads the names of a figure's choices, whatever their case and hyphens. An unknown name is {@link BadInput}. */
public final class Names {
    private Names() {}

    public static Scheme scheme(String name) {
        return find("scheme", name, Scheme.values(), Scheme::key);
    }

    public static Quantity field(String name) {
        return find("field", name, Quantity.values(), Quantity::key);
    }

    public static Layer layer(String name) {
        return find("layer", name, Layer.values(), Layer::key);
    }

    /** By its key, or by its column's name in a run's tables. */
    public static Chart chart(String name) {
        return Chart.all().stream()
                .filter(chart -> !name.isEmpty() && chart.measure().column().equals(name))
                .findFirst()
                .orElseGet(() -> find("chart", name, Chart.all().toArray(Chart[]::new), Chart::key));
    }

    public static Colours colours(String name) {
        return find("colour map", name, Colours.values(), Colours::key);
    }

    public static Palette theme(String name) {
        return find("theme", name, Palette.values(), Names::key);
    }

    static String key(Palette palette) {
        return palette.name().toLowerCase(Locale.ROOT);
    }

    public static <T> String list(T[] choices, Function<T, String> key) {
        return Arrays.stream(choices).map(key).collect(Collectors.joining(", "));
    }

    private static <T> T find(String kind, String name, T[] choices, Function<T, String> key) {

        return Arrays.stream(choices)
                .filter(choice -> Spelling.bare(key.apply(choice)).equals(Spelling.bare(name)))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        kind, "There is no " + kind + " '" + name + "'. Choose from " + list(choices, key) + "."));
    }
}
