package lamella.validation.water;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A water drop rests in air, on square and on long cells, and half of one on a wall. Nothing should move. */
public final class QuietDrop {
    public static final Scenario CASE = CaseFile.parse("""
            domain = { size = [0.004, 0.004], cells = [24, 24] }
            outer = { density = 1.2, viscosity = 1.8e-5 }
            inner = { density = 1000, viscosity = 1e-3 }
            forces = { surface_tension = 0.072 }
            shape = [{ kind = "circle", centre = [0.00203, 0.00207], radius = 0.001 }]
            time = { end = 0.1 }
            """);

    private static final Scenario ON_WALL = CaseFile.with(
            CASE,
            Map.of(
                    "domain.size",
                    "[0.004, 0.002]",
                    "domain.cells",
                    "[32, 16]",
                    "shape.1.centre",
                    "[0.00203, 0]",
                    "time.end",
                    "1",
                    "time.frame",
                    "0.01"));

    /** σ/μ of water, in m/s. */
    private static final double CAPILLARY_SPEED = 72;

    private QuietDrop() {}

    public static Outcome run(Settings settings) {
        LinePlot plot = new LinePlot("Parasitic currents in water and air", "Time (s)", "Greatest speed (m/s)").logY();
        double square = greatestSpeed(settings, 24, 24, plot);
        List<Check> checks = new ArrayList<>(
                List.of(Check.under("Greatest speed on 24 × 24, in σ/μ", square / CAPILLARY_SPEED, 1e-5)));
        for (int[] cells : new int[][] {{48, 24}, {24, 67}, {96, 24}}) {
            checks.add(Check.under(
                    "The same on " + cells[0] + " × " + cells[1] + ", over that",
                    greatestSpeed(settings, cells[0], cells[1], plot) / square,
                    3));
        }
        checks.add(Check.under("Half a drop on a wall: distance moved, in cells", walk(settings), 0.1));
        return new Outcome("Resting water drop", checks, List.of(plot));
    }

    /** How far the drop on the wall has gone after a second, in cells. */
    public static double walk(Settings settings) {
        return Math.abs(settings.history(ON_WALL).lastBody().centroid().x() - 0.00203)
                / ON_WALL.grid().dx();
    }

    private static double greatestSpeed(Settings settings, int columns, int rows, LinePlot plot) {
        List<Point> speeds = settings.history(CASE.withCells(columns, rows)).series(Measurements::maxSpeed);
        plot.add(columns + " × " + rows, Style.LINE, speeds.subList(1, speeds.size()));
        return speeds.stream().mapToDouble(Point::y).max().orElseThrow();
    }
}
