package lamella.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import lamella.grid.Grid;
import lamella.grid.Weights;
import lamella.marker.Moments;
import lamella.scenario.value.Numbers;

/** Notes when a run should no longer be trusted. Each kind of warning is given once, the first time that it applies. */
final class RunWarnings {
    private static final double GREATEST_DRIFT = 0.01;

    /** A little under 8 cells across, since the polygon of a drop of exactly 8 is smaller than its circle. */
    private static final double SMALL_CELLS_ACROSS = 7.8;

    private static final String TO_KEEP_MASS = " Try solver.method = \"conservative\", or more cells.";

    private final Grid grid;
    private final List<Warning> given = new ArrayList<>();
    private int smallAtStart = -1;

    /** Saved states hold a kind as its place here, so add only at the end. */
    enum Kind {
        LOST_INNER("more than 1% of the inner fluid had been lost." + TO_KEEP_MASS),
        LOST_OUTER("more than 1% of the outer fluid had been lost." + TO_KEEP_MASS),
        GAINED_INNER("the inner fluid had grown by more than 1%." + TO_KEEP_MASS),
        GAINED_OUTER("the outer fluid had grown by more than 1%." + TO_KEEP_MASS),
        SMALL_BODY("a body was under 8 cells across, too few to trust its shape or speed. Try more cells."),
        VANISHED("a body became too small for the grid and vanished. Try more cells."),
        MERGE("the grid decided a merge: the film broke because it was about one cell thick."
                + " Set film.rupture to a thickness or to \"never\", or try more cells with lamella converge."),
        SPLIT("the grid decided a split: the neck broke because it was about one cell thick."
                + " Try more cells with lamella converge, and see whether the pieces stay the same.");

        private final String text;

        Kind(String text) {
            this.text = text;
        }
    }

    private record Warning(Kind kind, double time) {}

    RunWarnings(Grid grid) {
        this.grid = grid;
    }

    void restore(SimulationState state) {
        double[] saved = state.arrayOr("warnings");
        for (int k = 0; k + 1 < saved.length; k += 2) {
            give(Kind.values()[Math.floorMod((int) saved[k], Kind.values().length)], saved[k + 1]);
        }
        smallAtStart = (int) state.arrayOr("small_bodies", -1)[0];
    }

    @SuppressWarnings("EnumOrdinal") // The order of the kinds is part of the saved state.
    void save(Map<String, double[]> arrays) {
        arrays.put(
                "warnings",
                given.stream()
                        .flatMapToDouble(
                                warning -> DoubleStream.of(warning.kind().ordinal(), warning.time()))
                        .toArray());
        arrays.put("small_bodies", new double[] {smallAtStart});
    }

    /** For users, oldest first. */
    List<String> sentences() {
        return given.stream()
                .map(warning -> "At t = " + Numbers.rounded(warning.time(), 3) + " s " + warning.kind().text)
                .toList();
    }

    void give(Kind kind, double time) {
        if (given.stream().noneMatch(warning -> warning.kind() == kind)) {
            given.add(new Warning(kind, time));
        }
    }

    /** Given the inner fluid's area at the start, and now. What one fluid gains, the other loses. */
    void checkAmounts(double starting, double now, double time) {
        double gain = now - starting;
        double cell = new Weights(grid).cellVolume();
        double outer = cell * grid.nx() * grid.ny() - starting;
        if (Math.abs(gain) > GREATEST_DRIFT * starting) {
            give(gain < 0 ? Kind.LOST_INNER : Kind.GAINED_INNER, time);
        } else if (Math.abs(gain) > GREATEST_DRIFT * outer && outer > cell) {
            give(gain > 0 ? Kind.LOST_OUTER : Kind.GAINED_OUTER, time);
        }
    }

    /** Shapes that are small from the start are the case's own warning, so only more of them count here. */
    void checkSizes(List<Moments> bodies, double time) {
        double least = Math.PI / 4 * Math.pow(SMALL_CELLS_ACROSS * grid.maxSpacing(), 2);
        int small = (int) bodies.stream()
                .filter(body -> body.area() < (body.isOnAxis() ? 0.5 : 1) * least)
                .count();
        if (smallAtStart < 0) {
            smallAtStart = small;
        } else if (small > smallAtStart) {
            give(Kind.SMALL_BODY, time);
        }
    }
}
