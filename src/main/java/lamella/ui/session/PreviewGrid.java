package lamella.ui.session;

import lamella.scenario.Domain;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;

/** A grid coarse enough to watch a flow live on any machine. */
public final class PreviewGrid {
    private static final int MOST_CELLS = 11_000;

    private PreviewGrid() {}

    /**
     * The case on 3/4, 1/2, 3/8, 1/4, … of its cells along each side: the first with few enough, or the last that still
     * resolves its shapes. Geometry alone costs nothing, and keeps its grid.
     */
    public static Scenario of(Scenario full) {
        Scenario preview = full;
        int doubts = ScenarioCheck.warnings(full).size();
        for (int step = 1; full.time().end() > 0 && cellsOf(preview.domain()) > MOST_CELLS; step++) {
            double share = Math.scalb(step % 2 == 0 ? 1 : 0.75, -(step / 2));
            Scenario coarser = full.withCells(
                    part(full.domain().cellsX(), share), part(full.domain().cellsY(), share));
            if (!ScenarioCheck.problems(coarser).isEmpty()
                    || ScenarioCheck.warnings(coarser).size() > doubts) {
                break;
            }
            preview = coarser;
        }
        return preview;
    }

    /** Even, since an odd count puts a node on the domain's centre line, which delays a merge there. */
    private static int part(int cells, double share) {
        return 2 * (int) Math.round(cells * share / 2);
    }

    private static long cellsOf(Domain domain) {
        return (long) domain.cellsX() * domain.cellsY();
    }
}
