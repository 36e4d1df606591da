package lamella.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import lamella.grid.Point;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Draws each run's markers over all the lines. The runs take turns, so each shows where their curves coincide. */
final class Markers extends AbstractXYAnnotation {
    private final transient Series series;
    private final transient List<Point> points;
    private final int runs;
    private final Palette palette;

    Markers(Series series, List<Point> points, int runs, Palette palette) {
        this.series = series;
        this.points = points;
        this.runs = runs;
        this.palette = palette;
    }

    @Override
    public void draw(
            Graphics2D g, XYPlot plot, Rectangle2D area, ValueAxis x, ValueAxis y, int index, PlotRenderingInfo info) {
        double spacing = Series.markerSpacing(runs);
        double first = area.getX() + series.firstMarker(runs);
        for (int k = 1; k < points.size(); k++) {
            double fromX = x.valueToJava2D(points.get(k - 1).x(), area, RectangleEdge.BOTTOM);
            double toX = x.valueToJava2D(points.get(k).x(), area, RectangleEdge.BOTTOM);
            double fromY = y.valueToJava2D(points.get(k - 1).y(), area, RectangleEdge.LEFT);
            double toY = y.valueToJava2D(points.get(k).y(), area, RectangleEdge.LEFT);
            double at = first + spacing * Math.max(0, Math.ceil((fromX - first) / spacing));
            for (; at < Math.min(toX, area.getMaxX()) && !Double.isNaN(fromY + toY); at += spacing) {
                series.paintMarker(g, at, fromY + (toY - fromY) * (at - fromX) / (toX - fromX), palette);
            }
        }
    }
}
