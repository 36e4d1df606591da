package lamella.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.figure.Figure;
import lamella.io.figure.Names;
import lamella.io.image.Page;
import lamella.render.Layer;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.chart.Chart;
import lamella.render.style.ColourScale;
import lamella.scenario.BadInput;
import lamella.simulation.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What a figure shows and how. An option that is not given leaves its part of a figure as it is. */
final class FigureOptions {
    @Spec(Spec.Target.MIXEE)
    void listChoices(CommandSpec command) {
        command.resourceBundle(new Choices());
    }

    @Option(
            names = "--schemes",
            paramLabel = "A,B",
            description = "A column each, from ${bundle:schemeNames}. Default: the case's scheme.")
    private @Nullable String schemes;

    @Option(names = "--times", paramLabel = "T,T", description = "A row each, in seconds. Default: the case's end.")
    private @Nullable String times;

    @Option(names = "--field", paramLabel = "NAME", description = "One of ${bundle:fieldNames}. Default: curvature.")
    private @Nullable String field;

    @Option(
            names = "--layers",
            paramLabel = "A,B",
            description = "From ${bundle:layerNames}; or none. Default: interface,grid.")
    private @Nullable String layers;

    @Option(
            names = "--region",
            paramLabel = "X0,Y0,X1,Y1",
            description = "Lower left and upper right corner, in metres. Default: all.")
    private @Nullable String region;

    @Option(names = "--range", paramLabel = "MIN,MAX", description = "The ends of the colour bar. Default: auto.")
    private @Nullable String range;

    @Option(names = "--stretch", description = "With --range: give more of the colours to values near zero.")
    private boolean stretch;

    @Option(names = "--overlay", negatable = true, description = "Draw all schemes' interfaces in one panel.")
    private @Nullable Boolean overlay;

    @Option(names = "--inspect", paramLabel = "X,Y", description = "Show what each scheme did at the nearest node.")
    private @Nullable String inspect;

    @Option(
            names = "--chart",
            paramLabel = "NAME",
            description = "Draw a chart, to the last time: one of ${bundle:chartNames}.")
    private @Nullable String chart;

    @Option(names = "--width", paramLabel = "MM", description = "In millimetres. Default: 170, or 85 for one column.")
    private @Nullable Double width;

    @Option(names = "--dpi", paramLabel = "N", description = "Dots an inch. Default: 300, or 150 for an animation.")
    private @Nullable Integer dpi;

    @Option(names = "--theme", paramLabel = "NAME", description = "light or dark. Default: light.")
    private @Nullable String theme;

    @Option(names = "--title", paramLabel = "TEXT", description = "A line above the figure. Default: none.")
    private @Nullable String title;

    boolean hasTimes() {
        return times != null;
    }

    Figure applyTo(Figure figure) {
        Page page = figure.page();
        return new Figure(
                figure.scenario(),
                schemes == null
                        ? figure.schemes()
                        : items(schemes, ",").map(Names::scheme).toList(),
                times == null ? figure.times() : numbers("--times", times, ",", 1, Integer.MAX_VALUE, "2.3,2.75"),
                applyTo(figure.view()),
                new Page(
                        Objects.requireNonNullElse(width, page.width()),
                        Objects.requireNonNullElse(dpi, page.dpi()),
                        theme == null ? page.palette() : Names.theme(theme),
                        Objects.requireNonNullElse(title, page.title())),
                chart == null ? figure.chart() : Names.chart(chart),
                inspect == null ? figure.inspected() : point(inspect));
    }

    /** An option's list of finite numbers, of which there must be from {@code least} to {@code most}. */
    static List<Double> numbers(String option, String text, String separator, int least, int most, String example) {
        List<Double> numbers =
                items(text, separator).map(FigureOptions::numberOrNaN).toList();
        if (numbers.size() < least || numbers.size() > most || !numbers.stream().allMatch(Double::isFinite)) {
            throw new BadInput(option, option + " takes numbers as in " + example + ", but got '" + text + "'.");
        }
        return numbers;
    }

    private View applyTo(View base) {
        View view = field == null ? base : base.withField(Names.field(field));
        if (layers != null) {
            Stream<String> names = items(layers, ",").filter(name -> !name.equals("none"));
            view = view.withLayers(names.map(Names::layer).collect(Collectors.toSet()));
        }
        if (region != null) {
            view = view.withRegion(region.equals("all") ? null : region(region));
        }
        if (stretch && (range == null || range.equals("auto"))) {
            throw new BadInput("--stretch", "--stretch needs the ends of the colour bar, as in --range=-20,20.");
        }
        if (range != null) {
            view = view.withScale(range.equals("auto") ? null : scale(range));
        }
        return overlay == null ? view : view.withOverlay(overlay);
    }

    private static Region region(String text) {
        List<Double> corners = numbers("--region", text, ",", 4, 4, "-1,-0.5,1,0.5");
        try {
            return new Region(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
        } catch (IllegalArgumentException e) {
            throw new BadInput("--region", "--region is X0,Y0,X1,Y1 with X0 < X1 and Y0 < Y1, but got '" + text + "'.");
        }
    }

    private ColourScale scale(String text) {
        List<Double> ends = numbers("--range", text, ",", 2, 2, "-5,5");
        try {
            return new ColourScale(ends.get(0), ends.get(1), stretch);
        } catch (IllegalArgumentException e) {
            throw new BadInput("--range", "--range is MIN,MAX with MIN < MAX, but got '" + text + "'.");
        }
    }

    private static Point point(String text) {
        List<Double> position = numbers("--inspect", text, ",", 2, 2, "0.8,0.76");
        return new Point(position.get(0), position.get(1));
    }

    private static Stream<String> items(String text, String separator) {
        return Stream.of(text.split(separator, -1)).map(String::strip);
    }

    private static double numberOrNaN(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Gives the help its lists of names, so that a new value appears there. */
    static final class Choices extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {
                {"schemeNames", Names.list(Scheme.values(), Scheme::key)},
                {"fieldNames", Names.list(Quantity.values(), Quantity::key)},
                {"layerNames", Names.list(Layer.values(), Layer::key)},
                {"chartNames", Names.list(Chart.values(), Chart::key)}
            };
        }
    }
}
