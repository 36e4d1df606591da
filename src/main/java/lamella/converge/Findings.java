package lamella.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.style.Unit;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements.Body;
import lamella.sweep.Outcome;

/**
 * What a study measured, and which of it has settled. The three finest grids decide.
 *
 * @param runs from coarse to fine
 * @param tolerance a share: of the value for a time or a gap, and of the body's diameter for a position
 */
record Findings(List<GridRun> runs, double tolerance) {
    GridRun finest() {
        return runs.get(runs.size() - 1);
    }

    /** The unit in which to show a time or a length, such as ms for "s". */
    Unit unit(String si) {
        Scenario scenario = finest().scenario();
        return si.equals("s") ? Unit.time(scenario.time()) : Unit.length(scenario.grid());
    }

    List<GridRun> deciding() {
        return runs.subList(runs.size() - Refinement.FEWEST_GRIDS, runs.size());
    }

    boolean areComplete() {
        return deciding().stream().allMatch(run -> run.outcome().reachedTheEnd());
    }

    boolean agreeOnOutcome() {
        return agreeOn(GridRun::outcome);
    }

    /**
     * Agreement is not enough. A merge whose time still drifts may not happen at all on a finer grid, and a film whose
     * thickness is as uncertain as it is large may close.
     */
    boolean isOutcomeSettled() {
        Finding time = mergeTime();
        Finding gap = leastGap();
        return agreeOnOutcome() && (!time.isJudged() || time.isSettled()) && !(gap.uncertainty() >= gap.finest());
    }

    boolean agreeOnBodies() {
        return agreeOn(run -> run.finalBodies().size());
    }

    /** Judged only if the outcomes agree. Otherwise the times have no common limit. */
    Finding mergeTime() {
        Finding time = Finding.of(
                "merge_time", "Merge time", "s", runs, run -> run.record().mergeTime());
        return agreeOnOutcome() ? time.judged(runs, tolerance * time.finest()) : time;
    }

    /** Before a merge the least gap is only that of the last frame, and is not judged. */
    Finding leastGap() {
        Finding gap = Finding.of(
                "min_gap", "Least gap", "m", runs, run -> run.record().leastGap());
        boolean joined = finest().outcome() == Outcome.MERGED || finest().outcome() == Outcome.SEPARATED;
        return agreeOnOutcome() && !joined ? gap.judged(runs, tolerance * gap.finest()) : gap;
    }

    /** The x and then the y of each body that is left on the finest grid. About an axis, its width stands for x. */
    List<Finding> positions() {
        List<Finding> positions = new ArrayList<>();
        for (Body body : finest().finalBodies()) {
            Finding across = isAxisymmetric()
                    ? length(
                            body,
                            "width",
                            run -> run.finalBody(body.id()).map(Body::width).orElse(Double.NaN))
                    : length(body, "x", run -> place(body, run).x());
            for (Finding each :
                    List.of(across, length(body, "y", run -> place(body, run).y()))) {
                positions.add(
                        isOutcomeSettled() && agreeOnBodies()
                                ? each.judged(runs, tolerance * 2 * body.radius())
                                : each);
            }
        }
        return positions;
    }

    boolean isAxisymmetric() {
        return finest().scenario().isAxisymmetric();
    }

    private Finding length(Body body, String name, ToDoubleFunction<GridRun> value) {
        return Finding.of("body_" + body.id() + "_" + name, "Body " + body.id() + ", final " + name, "m", runs, value);
    }

    /** Every number that exists on some grid. */
    List<Finding> all() {
        List<Finding> all = new ArrayList<>(List.of(mergeTime(), leastGap()));
        all.addAll(positions());
        all.removeIf(finding -> finding.values().stream().allMatch(value -> value.isNaN()));
        return all;
    }

    boolean areSettled() {
        return isOutcomeSettled()
                && agreeOnBodies()
                && all().stream().filter(Finding::isJudged).allMatch(Finding::isSettled);
    }

    private boolean agreeOn(Function<GridRun, Object> trait) {
        return areComplete() && deciding().stream().map(trait).distinct().count() == 1;
    }

    /** Where a run left a body: of its periodic images, the one nearest to where the finest run left it. */
    private static Point place(Body finest, GridRun run) {
        Grid grid = run.scenario().grid();
        Point near = finest.centroid();
        return run.finalBody(finest.id())
                .map(Body::centroid)
                .map(at -> new Point(
                        at.x() + (grid.shortestX(at.x() - near.x()) - (at.x() - near.x())),
                        at.y() + (grid.shortestY(at.y() - near.y()) - (at.y() - near.y()))))
                .orElse(new Point(Double.NaN, Double.NaN));
    }
}
