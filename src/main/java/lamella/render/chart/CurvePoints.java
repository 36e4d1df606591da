package lamella.render.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import lamella.grid.Grid;
import lamella.grid.Point;

/** Prepares a curve's points for drawing. A y that is NaN ends a line. */
final class CurvePoints {
    private static final int BUCKETS = 400;

    private CurvePoints() {}

    /** The points that a chart draws: those in view and their neighbours, thinned if they are very many. */
    static List<Point> shown(Chart chart, Curve curve) {
        List<Point> points = curve.points();
        Grid grid = curve.scenario().grid();
        String column = chart.measure().column();
        double period = column.equals("x") && grid.periodicX()
                ? grid.width()
                : column.equals("y") && grid.periodicY() ? grid.height() : Double.POSITIVE_INFINITY;
        Interval x = chart.x();
        List<Point> shown = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            Point point = points.get(k);
            Point before = points.get(Math.max(0, k - 1));
            Point after = points.get(Math.min(points.size() - 1, k + 1));
            // A body that leaves by a periodic side comes back at the other, without crossing the chart.
            if (Math.abs(point.y() - before.y()) > period / 2) {
                shown.add(new Point(point.x(), Double.NaN));
            }
            if (x == null
                    || Double.isNaN(point.y())
                    || (after.x() >= x.from() && before.x() <= x.to())
                    || x.holds(point.x())) {
                shown.add(
                        chart.log() ? new Point(point.x(), point.y() == 0 ? Double.NaN : Math.abs(point.y())) : point);
            }
        }
        return thinned(shown);
    }

    static double[][] columns(List<Point> points) {
        return new double[][] {
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray()
        };
    }

    /** Keeps the ends, and every break, and the lowest and highest point of each stretch, so that no spike is lost. */
    static List<Point> thinned(List<Point> points) {
        if (points.size() <= 3 * BUCKETS) {
            return points;
        }
        TreeSet<Integer> kept = new TreeSet<>(List.of(0, points.size() - 1));
        int stretch = (points.size() + BUCKETS - 1) / BUCKETS;
        for (int start = 0; start < points.size(); start += stretch) {
            int lowest = start;
            int highest = start;

            for (int k = start; k < Math.min(points.size(), start + stretch); k++) {
                double y = points.get(k).y();
                if (Double.isNaN(y)) {
                    if (k > 0 && !Double.isNaN(points.get(k - 1).y())) {
                        kept.addAll(List.of(k - 1, k, Math.min(k + 1, points.size() - 1)));
                    }
                } else {
                    lowest = y >= points.get(lowest).y() ? lowest : k;
                    highest = y <= points.get(highest).y() ? highest : k;
                }
            }
            kept.addAll(List.of(lowest, highest));
        }
        List<Point> thinned = new ArrayList<>();
        kept.forEach(index -> thinned.add(points.get(index)));
        return thinned;
    }
}
