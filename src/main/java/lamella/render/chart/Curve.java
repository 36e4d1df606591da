package lamella.render.chart;

import java.util.List;
import lamella.curvature.Scheme;
import lamella.grid.Point;

/**
 * One scheme's line in a chart.
 *
 * @param points in order of x; a y that is NaN breaks the line
 * @param faint whether it is from an earlier run, and so is drawn pale and left out of the legend
 */
public record Curve(Scheme scheme, List<Point> points, boolean faint) {
    public Curve {
        points = List.copyOf(points);
    }

    public Curve faded() {
        return new Curve(scheme, points, true);
    }
}
