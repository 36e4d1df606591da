package lamella.render.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lamella.grid.Point;
import lamella.render.style.PageStyle;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.render.style.Sheet;
import lamella.render.style.Text;
import lamella.render.style.Unit;
import lamella.scenario.Scenario;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Builds the charts that the window shows and that figures export. */
public final class Charts {
    private static final double LEAST_WIDTH = 220;
    private static final double LINE = 1.4;
    private static final double LEGEND_ROW = 17;
    private static final double MARGIN = 0.05;

    private Charts() {}

    /** A chart as a figure, with a curve for each case. Its size is known without the curves. */
    public static Sheet sheet(PageStyle wanted, Chart chart, List<Scenario> cases, List<Curve> curves) {
        var legend = Series.of(cases).stream()
                .mapToDouble(
                        series -> 45 + Text.plain(series.label(), Text.SMALL).width())
                .summaryStatistics();
        PageStyle style = wanted.atLeast(Math.max(LEAST_WIDTH, legend.getMax() + 6));
        double height = 100 + 0.38 * style.width() + LEGEND_ROW * Math.ceil(legend.getSum() / style.width());
        double bottom = style.top() + height;
        return new Sheet(style.width(), bottom, (g, resolution) -> {
            style.paint(g, bottom);
            create(chart, style.palette(), curves, 0)
                    .draw(g, new Rectangle2D.Double(0, style.top(), style.width(), height));
            g.setColor(style.palette().ink());
            Text.plain(Series.gridNote(cases), Text.SMALL)
                    .draw(g, style.width() - ChartStyle.RIGHT, bottom - 12, Text.RIGHT);
        });
    }

    /** The x axis reaches to {@code end} at least, unless the chart has a range of its own. */
    public static JFreeChart create(Chart chart, Palette palette, List<Curve> curves, double end) {
        List<Curve> present = curves.stream().filter(curve -> !curve.faint()).toList();
        List<Curve> earlier = curves.stream().filter(Curve::faint).toList();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultCreateEntities(false);
        DefaultXYDataset data = new DefaultXYDataset();
        LegendItemCollection legend = new LegendItemCollection();
        List<List<Point>> lines = new ArrayList<>();
        for (List<Curve> group : List.of(earlier, present)) {
            List<Series> named = Series.of(group.stream().map(Curve::scenario).toList());
            for (int k = 0; k < group.size(); k++) {
                boolean faint = group.get(k).faint();
                Series series = named.get(k);
                List<Point> points = CurvePoints.shown(chart, group.get(k));
                Color colour = series.colour(palette);
                if (!faint) {
                    legend.add(legendItem(series, colour, group.size() > 1));
                }
                if (points.stream().allMatch(point -> Double.isNaN(point.y()))) {
                    continue;
                }
                lines.add(points);
                renderer.setSeriesPaint(data.getSeriesCount(), faint ? Palette.translucent(colour, 0.3) : colour);
                renderer.setSeriesStroke(data.getSeriesCount(), series.stroke(LINE));
                data.addSeries(series.label() + (faint ? ", earlier run" : ""), CurvePoints.columns(points));
                if (!faint && group.size() > 1) {
                    renderer.addAnnotation(new Markers(series, points, group.size(), palette));
                }
            }
        }
        List<Point> drawn = lines.stream().flatMap(List::stream).toList();
        XYPlot plot = new XYPlot(data, xAxis(chart, curves, end), yAxis(chart, curves, drawn), renderer);
        if (!present.isEmpty()) {
            plot.addAnnotation(new BodyLabels(present.get(0), lines, chart.log(), palette));
        }
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setFixedLegendItems(legend);
        plot.setNoDataMessage(noDataMessage(chart, present));
        return ChartStyle.chart(plot, palette);
    }

    private static String noDataMessage(Chart chart, List<Curve> curves) {
        if (curves.stream().flatMap(curve -> curve.points().stream()).anyMatch(point -> !Double.isNaN(point.y()))) {
            return chart.x() == null ? "All zero, which a log scale cannot show" : "Nothing in this range";
        }
        if (chart.key().contains("volume")
                && curves.stream().noneMatch(curve -> curve.scenario().grid().axisymmetric())) {
            return "A planar body has an area, but no volume";
        }
        return chart.key().startsWith("film") ? "No film: it takes two bodies" : "Nothing to show";
    }

    private static LegendItem legendItem(Series series, Color colour, boolean marked) {
        Stroke stroke = series.stroke(LINE);
        return new LegendItem(
                series.label(),
                null,
                null,
                null,
                marked,
                series.marker(Series.MARKER_RADIUS),
                true,
                colour,
                false,
                colour,
                stroke,
                true,
                new Line2D.Double(-13, 0, 13, 0),
                stroke,
                colour);
    }

    private static ValueAxis xAxis(Chart chart, List<Curve> curves, double end) {
        double last = Math.max(
                end,
                curves.stream()
                        .flatMap(curve -> curve.points().stream())
                        .mapToDouble(Point::x)
                        .max()
                        .orElse(0));
        Interval range = Objects.requireNonNullElse(chart.x(), new Interval(0, last > 0 ? last : 1));
        ValueAxis axis = chart.isOverTime()
                ? new LinearAxis("Time", Unit.of("s", range.to()))
                : new LinearAxis("Arc length", Unit.of("m", range.to()));
        axis.setRange(range.from(), range.to());
        return axis;
    }

    private static ValueAxis yAxis(Chart chart, List<Curve> curves, List<Point> drawn) {
        Interval range = Objects.requireNonNullElseGet(chart.y(), () -> fitted(chart, drawn));
        Measure measure = chart.measure();
        Unit unit = measure.unit().equals("m") && !curves.isEmpty()
                ? Unit.length(curves.get(0).scenario().grid())
                : Unit.of(measure.unit(), Math.max(Math.abs(range.from()), Math.abs(range.to())));
        boolean signed =
                curves.stream().flatMap(curve -> curve.points().stream()).anyMatch(point -> point.y() < 0);
        ValueAxis axis = chart.log()
                ? new LogAxis(signed ? "|" + measure.axis() + "|" : measure.axis(), unit)
                : new LinearAxis(measure.axis(), unit, measure.isCount());
        axis.setRange(range.from(), range.to());
        return axis;
    }

    private static Interval fitted(Chart chart, List<Point> drawn) {
        var values =
                drawn.stream().mapToDouble(Point::y).filter(Double::isFinite).summaryStatistics();
        if (values.getCount() == 0) {
            return new Interval(chart.log() ? 0.1 : 0, 1);
        }
        double least = values.getMin();
        double most = values.getMax();
        if (chart.log()) {
            // Values that are zero but for rounding would take up most of the decades.
            least = Math.max(least, 1e-8 * most);
            double margin = 1.1 * Math.pow(most / least, MARGIN);
            return new Interval(least / margin, most * margin);
        }
        if (chart.measure().isCount()) {
            return new Interval(0, Math.max(1.5, most + Math.max(0.5, MARGIN * most)));
        }
        if (chart.plain().equals(Chart.FILM_GAP) && most > 0) {
            return new Interval(0, (1 + MARGIN) * most);
        }
        if (!chart.isOverTime()) {
            least = Math.min(0, least);
            most = Math.max(0, most);
        }
        double size = Math.max(Math.abs(least), Math.abs(most));
        double margin = size == 0 ? 1 : most - least > 1e-7 * size ? MARGIN * (most - least) : 0.5 * size;
        return new Interval(least - margin, most + margin);
    }
}
