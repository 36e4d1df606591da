package lamella.validation.water;

import java.util.List;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.validation.table.Check;
import lamella.validation.table.History;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A drop 100 times as viscous as its surroundings settles in a channel, a little faster than Faxén's rigid cylinder. */
public final class SettlingDrop {
    /** In mm/s. */
    public static final double SPEED = 3.39;

    private static final Scenario CASE = CaseFile.parse("""
            domain = { size = [0.008, 0.016], cells = [64, 128] }
            outer = { density = 1000, viscosity = 0.5 }
            inner = { density = 2200, viscosity = 50 }
            forces = { surface_tension = 0.1, gravity = [0, -9.81] }
            shape = [{ kind = "circle", centre = [0.004, 0.009], radius = 0.001 }]
            time = { end = 0.2 }
            """);

    private SettlingDrop() {}

    public static Outcome run(Settings settings) {
        History own = simulate(settings, 64);
        History finer = simulate(settings, 96);
        return new Outcome(
                "Settling drop",
                List.of(
                        Check.near("Speed on 64 × 128 (mm/s)", speed(own), SPEED, 0.03),
                        Check.small(
                                "Its error on 96 × 192", speed(finer) / SPEED - 1, Math.abs(speed(own) / SPEED - 1))),
                List.of(new LinePlot("Settling drop", "Time (s)", "Speed (mm/s)")
                        .add("64 × 128", Style.LINE, speeds(own))
                        .add("96 × 192", Style.LINE, speeds(finer))
                        .reference("Expected", Style.DASHED, own.series(frame -> SPEED))));
    }

    public static History simulate(Settings settings, int columns) {
        return settings.history(CASE.withCells(columns, 2 * columns));
    }

    /** In mm/s, from the way that it goes in the second half of the run. */
    public static double speed(History history) {
        return 1000
                * (history.at(0.1).bodies().get(0).centroid().y()
                        - history.lastBody().centroid().y())
                / 0.1;
    }

    private static List<Point> speeds(History history) {
        return history.ofBody(body -> -1000 * body.velocity().y());
    }
}
