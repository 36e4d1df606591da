package lamella.sweep;

import java.util.List;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;
import lamella.simulation.Measurements.Film;

/**
 * Tells from a run's measurements how two drops' meeting ended.
 *
 * <p>Drops that did not merge have parted once their gap has shrunk and then grown again by a quarter of their mean
 * radius. They passed if they have by then changed places along the line of approach, and else turned back.
 */
final class Encounter {
    private static final double PARTING = 0.25;

    /** A gap must shrink by more than its noise, in radii, to count as an approach. */
    private static final double APPROACH = 0.02;

    private Encounter() {}

    static Outcome judge(Scenario scenario, List<Measurements> history) {
        if (history.get(history.size() - 1).mergeTime().isPresent()) {
            return Outcome.MERGED;
        }
        List<Measurements> pair =
                history.stream().takeWhile(now -> now.bodies().size() == 2).toList();
        if (pair.isEmpty()) {
            return Outcome.UNDECIDED;
        }
        double radius = meanRadius(pair.get(0));
        int widest = 0;
        int closest = 0;
        for (int n = 1; n < pair.size(); n++) {
            double gap = gap(pair.get(n));
            double least = gap(pair.get(closest));
            boolean approached = least < gap(pair.get(widest)) - APPROACH * radius;
            if (approached && gap >= least + PARTING * radius) {
                Measurements before = lastWiderThan(least + PARTING * radius, pair.subList(widest, closest));
                return swapped(scenario, before, pair.get(n)) ? Outcome.PASSED : Outcome.TURNED_BACK;
            }
            if (!approached && gap > gap(pair.get(widest))) {
                widest = n;
                closest = n;
            } else if (gap < least) {
                closest = n;
            }
        }
        return Outcome.UNDECIDED;
    }

    private static Measurements lastWiderThan(double gap, List<Measurements> approach) {
        return approach.stream()
                .filter(now -> gap(now) >= gap)
                .reduce((earlier, later) -> later)
                .orElse(approach.get(0));
    }

    /** The line of approach is x in a shear channel, and elsewhere the axis along which the drops came together. */
    private static boolean swapped(Scenario scenario, Measurements before, Measurements after) {
        Point from = separation(scenario.grid(), before);
        Point to = separation(scenario.grid(), after);
        boolean alongX = scenario.physics() instanceof Physics.Shear || closesAlongX(before, from);
        return alongX ? from.x() * to.x() < 0 : from.y() * to.y() < 0;
    }

    private static boolean closesAlongX(Measurements now, Point separation) {
        Point first = now.bodies().get(0).velocity();
        Point second = now.bodies().get(1).velocity();
        Point relative = new Point(second.x() - first.x(), second.y() - first.y());
        Point direction = relative.length() > 0 ? relative : separation;
        return Math.abs(direction.x()) >= Math.abs(direction.y());
    }

    private static Point separation(Grid grid, Measurements now) {
        Point first = now.bodies().get(0).centroid();
        Point second = now.bodies().get(1).centroid();
        return new Point(grid.shortestX(second.x() - first.x()), grid.shortestY(second.y() - first.y()));
    }

    private static double meanRadius(Measurements now) {
        return now.bodies().stream()
                .mapToDouble(Body::area)
                .map(area -> Math.sqrt(area / Math.PI))
                .average()
                .orElseThrow();
    }

    static double gap(Measurements now) {
        Film film = now.film();
        return film == null ? Double.NaN : film.gap();
    }
}
