package lamella.scenario;

import java.util.ArrayList;
import java.util.List;
import lamella.grid.Point;

/** Collects problems. Each check tells whether it passed, so that checks which build on it can be left out. */
final class Findings {
    /** Keeps squares and products of SI values far from overflow. */
    static final double LARGEST = 1e12;

    static final double SMALLEST = 1e-12;

    private final List<Problem> problems = new ArrayList<>();

    List<Problem> list() {
        return List.copyOf(problems);
    }

    /** Records a problem whose message is the key followed by {@code predicate}. */
    void add(String key, String predicate) {
        problems.add(new Problem(key, key + " " + predicate));
    }

    boolean between(String key, double value, double least, double most) {
        return within(key, value, least, most, "between " + Numbers.exact(least) + " and " + Numbers.exact(most));
    }

    boolean positive(String key, double value) {
        return within(key, value, SMALLEST, LARGEST, "greater than 0 (from 1e-12 to 1e12)");
    }

    boolean notNegative(String key, double value) {
        return within(key, value, 0, LARGEST, "0 or greater (up to 1e12)");
    }

    boolean finite(String key, double value) {
        return within(key, value, -LARGEST, LARGEST, "between -1e12 and 1e12");
    }

    boolean positive(String key, Point value) {
        return positive(key, value.x()) && positive(key, value.y());
    }

    boolean finite(String key, Point value) {
        return finite(key, value.x()) && finite(key, value.y());
    }

    static boolean all(boolean... passed) {
        for (boolean each : passed) {
            if (!each) {
                return false;
            }
        }
        return true;
    }

    private boolean within(String key, double value, double least, double most, String range) {
        boolean passed = value >= least && value <= most;
        if (!passed) {
            add(key, "must be " + range + ", but is " + Numbers.exact(value) + ".");
        }
        return passed;
    }
}
