package lamella.scenario;

import java.util.ArrayList;
import java.util.List;

/** Collects problems. */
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

    /** Records a shape's own problems, whose keys lack their table. */
    void addUnder(String table, List<Problem> relative) {
        relative.forEach(problem -> add(table + "." + problem.key(), problem.message()));
    }

    /** Whether a table has no problems so far, so that checks which use its values can run. */
    boolean isSound(String table) {
        return problems.stream().noneMatch(problem -> problem.key().startsWith(table + "."));
    }
}
