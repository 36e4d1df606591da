package lamella.scenario;

import java.util.ArrayList;
import java.util.List;
import lamella.grid.Point;

/** Collects problems. Each check tells whether it passed, so that checks which build on it can be left out. */
final class Findings {
    private final List<Problem> problems = new ArrayList<>();

    List<Problem> list() {
        return List.copyOf(problems);
    }

    void add(Problem problem) {
        problems.add(problem);
    }

    /** Records a problem whose message is the key followed by {@code predicate}. */
    void add(String key, String predicate) {
        add(new Problem(key, key + " " + predicate));
    }

    boolean inRange(String key, double value) {
        Range range = Range.of(key);
        if (!range.contains(value)) {
            add(key, "must be " + range.phrase() + ", but is " + Numbers.exact(value) + ".");
        }
        return range.contains(value);
    }

    boolean inRange(String key, Point value) {
        return inRange(key, value.x()) && inRange(key, value.y());
    }

    static boolean all(boolean... passed) {
        for (boolean each : passed) {
            if (!each) {
                return false;
            }
        }
        return true;
    }
}
