package lamella.render.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lamella.grid.Point;
import lamella.render.style.PageStyle;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.render.style.Sheet;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Builds the charts that the window shows and that figures export. */
public final class Charts {
    private static final int BUCKETS = 400;
    private static final double LEAST_WIDTH = 340;

    private Charts() {}

    /** With no curves yet. */
    public static JFreeChart create(Chart chart, Palette palette) {
        NumberAxis x = ChartStyle.linearAxis(chart.xAxis());
        x.setLowerMargin(0);
        x.setUpperMargin(0);
        NumberAxis y = ChartStyle.linearAxis(chart.yAxis());
        y.setAutoRangeIncludesZero(true);
        // Only a gap has zero as its floor; any other line at zero would hide in the frame.
        y.setAutoRangeStickyZero(chart == Chart.FILM_GAP);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
        XYPlot plot = new XYPlot(new DefaultXYDataset(), x, y, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setNoDataMessage(
                chart == Chart.FILM_GAP || chart == Chart.FILM_PRESSURE
                        ? "No film: it takes two bodies"
                        : "Nothing to show yet");
        return ChartStyle.chart(plot, palette);
    }

    /** A chart as a figure. */
    public static Sheet sheet(PageStyle wanted, Chart chart, List<Curve> curves) {
        PageStyle style = wanted.atLeast(LEAST_WIDTH);
        double height = 110 + 0.38 * style.width();
        return new Sheet(style.width(), style.top() + height, (g, resolution) -> {
            style.paint(g, style.top() + height);
            JFreeChart drawn = create(chart, style.palette());
            show(drawn, style.palette(), curves);
            drawn.draw(g, new Rectangle2D.Double(0, style.top(), style.width(), height));
        });
    }

    /** Replaces a chart's curves, and tells its listeners once. */
    public static void show(JFreeChart chart, Palette palette, List<Curve> curves) {
        XYPlot plot = chart.getXYPlot();
        XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
        List<Curve> faintFirst = curves.stream()
                .filter(curve -> curve.points().stream().anyMatch(point -> !Double.isNaN(point.y())))
                .sorted(Comparator.comparing(curve -> !curve.faint()))
                .toList();
        List<Series> series = new ArrayList<>(curves.stream()
                .map(curve -> Series.of(List.of(curve.scenario())).get(0))
                .toList());
        List<Curve> present = curves.stream().filter(curve -> !curve.faint()).toList();
        List<Series> named = Series.of(present.stream().map(Curve::scenario).toList());
        IntStream.range(0, present.size()).forEach(k -> series.set(curves.indexOf(present.get(k)), named.get(k)));
        DefaultXYDataset data = new DefaultXYDataset();
        for (int k = 0; k < faintFirst.size(); k++) {
            Curve curve = faintFirst.get(k);
            List<Point> points = thinned(curve.points());
            data.addSeries(
                    series.get(curves.indexOf(curve)).label() + (curve.faint() ? ", earlier run " + k : ""),
                    columns(points));
            Color colour = series.get(curves.indexOf(curve)).colour(palette);
            renderer.setSeriesPaint(k, curve.faint() ? Palette.translucent(colour, 0.3) : colour, false);
            // Schemes agree until a film forms. Each line is thinner than the last, so that none is hidden.
            double width =
                    curve.faint() ? 1.2 : 1.3 + Math.min(0.8, 2.0 / faintFirst.size()) * (faintFirst.size() - 1 - k);
            renderer.setSeriesStroke(k, ChartStyle.line(width, false), false);
            renderer.setSeriesVisibleInLegend(k, !curve.faint(), false);
        }
        plot.setDataset(data);
    }

    static double[][] columns(List<Point> points) {
        return new double[][] {
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray()
        };
    }

    /** Keeps the ends, and the lowest point, the highest and a break of each stretch, so that no spike is lost. */
    static List<Point> thinned(List<Point> points) {
        if (points.size() <= 3 * BUCKETS) {
            return points;
        }
        TreeSet<Integer> kept = new TreeSet<>(List.of(0, points.size() - 1));
        int stretch = (points.size() + BUCKETS - 1) / BUCKETS;
        for (int start = 0; start < points.size(); start += stretch) {
            int lowest = start;
            int highest = start;
            int broken = start;
            for (int k = start; k < Math.min(points.size(), start + stretch); k++) {
                double y = points.get(k).y();
                if (Double.isNaN(y)) {
                    broken = k;
                } else {
                    lowest = y >= points.get(lowest).y() ? lowest : k;
                    highest = y <= points.get(highest).y() ? highest : k;
                }
            }
            kept.addAll(List.of(lowest, highest, broken));
        }
        List<Point> thinned = new ArrayList<>();
        kept.forEach(index -> thinned.add(points.get(index)));
        return thinned;
    }
}
