package lamella.validation.round;

import java.util.Comparator;
import java.util.List;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.simulation.Measurements;
import lamella.validation.table.Check;
import lamella.validation.table.History;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A 0.18 mm water drop meets a pool at 0.29 m/s, and only part of it drains in. */
public final class DropOnPool {
    private static final double RADIUS = 0.09e-3;

    /** Smaller pieces are spray. */
    private static final double LEAST_DAUGHTER = 0.25;

    private DropOnPool() {}

    public static Outcome run(Settings settings) {
        History history = settings.history(Presets.load("partial-coalescence"));
        double daughter = history.last().mergeTime().isPresent() ? drop(history.last()) : 0;
        return new Outcome(
                "Drop on a pool, 32 cells a diameter",
                List.of(
                        Check.over("The daughter drop's radius, in R", daughter, LEAST_DAUGHTER),
                        Check.under("The same: its share of the drop's volume", Math.pow(daughter, 3), 0.5),
                        history.conserves("Volume drift")),
                List.of(new LinePlot("Partial coalescence", "Time (ms)", "Radius of the free drop, in R")
                        .add(
                                "Lamella",
                                Style.LINE,
                                history.frames().stream()
                                        .map(frame -> new Point(1000 * frame.time(), drop(frame)))
                                        .toList())));
    }

    /** The radius in R of the largest body but the pool, or zero. */
    private static double drop(Measurements frame) {
        return frame.bodies().stream()
                .map(body -> body.radius() / RADIUS)
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .findFirst()
                .orElse(0.0);
    }
}
