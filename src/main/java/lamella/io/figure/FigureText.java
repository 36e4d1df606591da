package lamella.io.figure;

import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.image.Page;
import lamella.render.Layer;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.style.ColourScale;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.scenario.value.Numbers;

/** All of a figure but its case, as lines of {@code key=value} named after the options of the figure command. */
final class FigureText {
    private static final int FORMAT = 1;

    private final Properties values = new Properties();

    private FigureText(String text) {
        text.lines()
                .map(line -> line.split("=", 2))
                .forEach(pair -> values.setProperty(pair[0], pair.length > 1 ? pair[1] : ""));
    }

    static String write(Figure figure) {
        View view = figure.view();
        Region region = view.region();
        ColourScale scale = view.scale();
        Point inspected = figure.inspected();
        Page page = figure.page();
        return String.join(
                "\n",
                "format=" + FORMAT,
                "schemes=" + list(figure.schemes(), Scheme::key),
                "times=" + list(figure.times(), Numbers::exact),
                "field=" + view.field().key(),
                "layers=" + list(view.layers(), Layer::key),
                "region=" + (region == null ? "" : numbers(region.x0(), region.y0(), region.x1(), region.y1())),
                "range=" + (scale == null ? "" : numbers(scale.min(), scale.max())),
                "stretch=" + (scale != null && scale.stretched()),
                "overlay=" + view.overlay(),
                "chart=" + (figure.chart() == null ? "" : figure.chart().key()),
                "inspect=" + (inspected == null ? "" : numbers(inspected.x(), inspected.y())),
                "width=" + Numbers.exact(page.width()),
                "dpi=" + page.dpi(),
                "theme=" + Names.key(page.palette()),
                "title=" + page.title());
    }

    /** Throws {@link BadInput} if the text is from a later version or makes no figure. */
    static Figure parse(String text, Scenario scenario) {
        try {
            return FigureCheck.requireContent(new FigureText(text).figure(scenario));
        } catch (IllegalArgumentException e) {
            throw new BadInput("", "Its description of the view is damaged.");
        }
    }

    private Figure figure(Scenario scenario) {
        int format = Integer.parseInt(value("format"));
        if (format > FORMAT) {
            throw new BadInput("", "It is from a later Lamella (figure format " + format + "). Update to open it.");
        }
        List<Double> region = optionalNumbers("region", 4);
        List<Double> range = optionalNumbers("range", 2);
        List<Double> point = optionalNumbers("inspect", 2);
        View view = new View(
                Names.field(value("field")),
                items("layers").map(Names::layer).collect(Collectors.toSet()),
                region.isEmpty() ? null : new Region(region.get(0), region.get(1), region.get(2), region.get(3)),
                range.isEmpty() ? null : new ColourScale(range.get(0), range.get(1), flag("stretch")),
                flag("overlay"));
        return new Figure(
                scenario,
                items("schemes").map(Names::scheme).toList(),
                items("times").map(Double::valueOf).toList(),
                view,
                new Page(
                        Double.parseDouble(value("width")),
                        Integer.parseInt(value("dpi")),
                        Names.theme(value("theme")),
                        value("title")),
                value("chart").isEmpty() ? null : Names.chart(value("chart")),
                point.isEmpty() ? null : new Point(point.get(0), point.get(1)));
    }

    private String value(String key) {
        return values.getProperty(key, "");
    }

    private boolean flag(String key) {
        return Boolean.parseBoolean(value(key));
    }

    private Stream<String> items(String key) {
        return value(key).isEmpty() ? Stream.empty() : Stream.of(value(key).split(",", -1));
    }

    private List<Double> optionalNumbers(String key, int count) {
        List<Double> numbers = items(key).map(Double::valueOf).toList();
        if (!numbers.isEmpty() && numbers.size() != count) {
            throw new IllegalArgumentException(key);
        }
        return numbers;
    }

    private static String numbers(Double... numbers) {
        return list(List.of(numbers), Numbers::exact);
    }

    private static <T> String list(Collection<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(","));
    }
}
