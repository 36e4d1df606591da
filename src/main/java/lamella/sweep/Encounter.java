package lamella.sweep;

import java.util.List;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;

/**
 * Tells from a run's measurements how two drops' meeting ended.
 *
 * <p>Drops that did not merge have parted once their gap has shrunk and then grown again by a quarter of their mean
 * radius. They passed if they have changed places along the line of approach. They turned back if they have instead
 * drawn apart along it by as much; a gap that opens while they roll round each other decides nothing yet.
 * Drops that turn back after they have all but touched have bounced.
 */
final class Encounter {
    private static final double PARTING = 0.25;

    /** A gap must shrink by more than its noise, in radii, to count as an approach. */
    private static final double APPROACH = 0.02;

    /** Drops that turn back from a gap of under this, in radii, were pushed apart by their film and not by the flow. */
    private static final double CONTACT = 0.5;

    /** A body with less than this share of the smaller drop's starting amount is a satellite or a speck. */
    private static final double SATELLITE = 0.1;

    private Encounter() {}

    static Outcome judge(Scenario scenario, List<Measurements> history) {
        if (history.get(history.size() - 1).mergeTime().isPresent()) {
            return separated(history) ? Outcome.SEPARATED : Outcome.MERGED;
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
            double gap = pair.get(n).gap();
            double least = pair.get(closest).gap();
            boolean approached = least < pair.get(widest).gap() - APPROACH * radius;
            if (approached && gap >= least + PARTING * radius) {
                int met = closest;
                while (met > widest && pair.get(met).gap() < least + PARTING * radius) {
                    met--;
                }
                Outcome outcome = parting(scenario, pair.subList(met, pair.size()), n - met, PARTING * radius);
                return outcome == Outcome.TURNED_BACK && least < CONTACT * radius ? Outcome.BOUNCED : outcome;
            }
            if (!approached && gap > pair.get(widest).gap()) {
                widest = n;
                closest = n;
            } else if (gap < least) {
                closest = n;
            }
        }
        return Outcome.UNDECIDED;
    }

    /** Whether two drops that merged are two or more again at the end. */
    private static boolean separated(List<Measurements> history) {
        List<Body> start = history.get(0).bodies();
        double least =
                SATELLITE * start.stream().mapToDouble(Encounter::amount).min().orElse(0);
        List<Body> end = history.get(history.size() - 1).bodies();
        return start.size() == 2
                && end.stream().filter(body -> amount(body) >= least).count() >= 2;
    }

    private static double amount(Body body) {
        return Double.isNaN(body.volume()) ? body.area() : body.volume();
    }

    /**
     * Follows the drops from when they met, and decides from frame {@code parted} on. The line of approach is x in a
     * shear channel, and elsewhere the axis along which they came together.
     */
    private static Outcome parting(Scenario scenario, List<Measurements> meeting, int parted, double margin) {
        Grid grid = scenario.grid();
        Point first = separation(grid, meeting.get(0));
        boolean alongX = scenario.physics() instanceof Physics.Shear
                || (!scenario.isAxisymmetric() && closesAlongX(meeting.get(0), first));
        double side = Math.signum(alongX ? first.x() : first.y());
        double nearest = Double.POSITIVE_INFINITY;
        for (int n = 0; n < meeting.size(); n++) {
            Point separation = separation(grid, meeting.get(n));
            double ahead = side * (alongX ? separation.x() : separation.y());
            nearest = Math.min(nearest, ahead);
            if (n >= parted && (ahead < 0 || ahead >= nearest + margin)) {
                return ahead < 0 ? Outcome.PASSED : Outcome.TURNED_BACK;
            }
        }
        return Outcome.UNDECIDED;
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
        return now.bodies().stream().mapToDouble(Body::radius).average().orElseThrow();
    }
}
