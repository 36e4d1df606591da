package lamella.validation.round;

import java.util.List;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.validation.table.Check;
import lamella.validation.table.History;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** Hysing's first bubble as a sphere in a tube, against Basilisk's volume-of-fluid solver on 64 × 256 cells. */
public final class RisingSphere {
    private static final Scenario CASE = CaseFile.parse("""
            domain = { geometry = "axisymmetric", size = [0.5, 2], cells = [64, 256] }
            outer = { density = 1000, viscosity = 10 }
            inner = { density = 100, viscosity = 1 }
            forces = { surface_tension = 24.5, gravity = [0, -0.98] }
            walls = { right = "slip" }
            shape = [{ kind = "circle", centre = [0, 0.5], radius = 0.25 }]
            time = { end = 3, frame = 0.03 }
            """);

    private RisingSphere() {}

    public static Outcome run(Settings settings) {
        return run(settings, 64);
    }

    public static Outcome run(Settings settings, int columns) {
        History history = settings.history(CASE.withCells(columns, 4 * columns));
        Measurements.Body last = history.lastBody();
        return new Outcome(
                "Hysing's bubble as a sphere, " + columns + " × " + 4 * columns,
                List.of(
                        Check.near("Centroid at t = 3", last.centroid().y(), 1.486, 0.01),
                                Check.near("Speed at t = 3", last.velocity().y(), 0.3555, 0.01),
                        Check.near("Greatest radius at t = 3", last.width() / 2, 0.296, 0.01),
                                history.conserves("Volume drift")),
                List.of(new LinePlot("Rising sphere", "Time (s)", "Rise velocity (m/s)")
                        .add(
                                "Lamella",
                                Style.LINE,
                                history.ofBody(body -> body.velocity().y()))
                        .reference("Basilisk", Style.MARKERS, List.of(new Point(3, 0.3555)))));
    }
}
