package lamella.render.chart;

import java.util.List;
import lamella.grid.Point;
import lamella.scenario.Scenario;

/**
 * One run's line in a chart.
 *
 * @param points in SI units and in order of x. A y that is NaN breaks the line, and x may then start afresh.
 * @param bodies the number of the body that each line belongs to, in order; empty if the lines are not bodies'
 * @param faint whether it is from an earlier run, and so is drawn pale and left out of the legend
 */
public record Curve(Scenario scenario, List<Point> points, List<Integer> bodies, boolean faint) {
    public Curve {
        points = List.copyOf(points);
        bodies = List.copyOf(bodies);
    }

    public Curve faded() {
        return new Curve(scenario, points, bodies, true);
    }
}
