package lamella.validation;

import java.util.ArrayList;
import java.util.List;
import lamella.flow.Materials;
import lamella.flow.StepLimits;
import lamella.flow.paper.JumpTensor;
import lamella.flow.paper.PaperFlow;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Velocity;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/**
 * A more viscous drop in rigid rotation feels no stress, so it must keep turning with its surroundings. This is the
 * one test that sees the sign of the shear term in the jump tensor.
 *
 * <p>A square box cannot hold a rigid rotation, so the fluid outside a ring is driven: it turns with the drop, and
 * tapers to rest before the walls.
 */
final class RigidRotation {
    private static final double RADIUS = 0.15;
    private static final double RING = 0.28;
    private static final double TAPER_START = 0.36;
    private static final double TAPER_END = 0.48;
    private static final Materials MATERIALS = new Materials(1, 1, 0.02, 0.1, 0, Point.ZERO);
    private static final double END = 0.5;

    private RigidRotation() {}

    static Outcome run(Settings settings) {
        List<Point> correct = simulate(settings, 64, JumpTensor.CORRECT);
        List<Point> misprinted = simulate(settings, 64, JumpTensor.MISPRINTED);
        return new Outcome(
                "Drop 5 times as viscous, in rigid rotation",
                List.of(
                        Check.small("Change of its rate of turning", change(correct), 0.001),
                        Check.over("The same with the misprinted sign (%)", 100 * change(misprinted), 10)),
                List.of(new LinePlot("Rigid rotation", "Time (s)", "The drop's rate of turning (rad/s)")
                        .add("Correct sign", Style.LINE, correct)
                        .add("Misprinted sign", Style.LINE, misprinted)));
    }

    /** The greatest departure from 1 rad/s. */
    static double change(List<Point> rates) {
        return rates.stream().mapToDouble(rate -> Math.abs(rate.y() - 1)).max().orElseThrow();
    }

    /** Points (time, the drop's rate of turning). */
    static List<Point> simulate(Settings settings, int cells, JumpTensor tensor) {
        UnitSquare square = UnitSquare.of(cells, settings.scheme(), (x, y) -> Math.hypot(x, y) - RADIUS);
        Velocity rotation = square.streamingWith((x, y) -> streamFunction(Math.hypot(x, y)));
        PaperFlow flow = square.flow(MATERIALS, tensor);
        drive(square.grid(), flow, rotation, 0);
        int steps = (int) Math.ceil(END / new StepLimits(square.grid(), MATERIALS).explicitViscosity());
        List<Point> rates = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            rates.add(new Point(END * step / steps, rateOfTurning(square, flow.velocity())));
            flow.step(END / steps, () -> {});
            drive(square.grid(), flow, rotation, RING);
        }
        return rates;
    }

    /** −r²/2, levelled off smoothly. */
    private static double streamFunction(double r) {
        double width = TAPER_END * TAPER_END - TAPER_START * TAPER_START;
        double past = Math.max(0, Math.min((r * r - TAPER_START * TAPER_START) / width, 1));
        double levelled = 0.5 * width * (past + Math.sin(Math.PI * past) / Math.PI);
        return -0.5 * (Math.min(r * r, TAPER_START * TAPER_START) + levelled);
    }

    private static void drive(Grid grid, PaperFlow flow, Velocity rotation, double outside) {
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                if (Math.hypot(grid.x(i), grid.y(j)) >= outside) {
                    flow.velocity().u()[grid.index(i, j)] = rotation.u()[grid.index(i, j)];
                    flow.velocity().v()[grid.index(i, j)] = rotation.v()[grid.index(i, j)];
                }
            }
        }
        flow.applyBoundaries();
    }

    /** Angular momentum over moment of inertia. */
    private static double rateOfTurning(UnitSquare square, Velocity velocity) {
        Grid grid = square.grid();
        double momentum = 0;
        double inertia = 0;
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                int node = grid.index(i, j);
                if (square.levelSet().phi()[node] < 0) {
                    momentum += grid.x(i) * velocity.vAtNode(node) - grid.y(j) * velocity.uAtNode(node);
                    inertia += grid.x(i) * grid.x(i) + grid.y(j) * grid.y(j);
                }
            }
        }
        return momentum / inertia;
    }
}
