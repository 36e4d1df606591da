package lamella.validation.water;

import java.util.Arrays;
import java.util.List;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A viscous film slides down a slope under a lighter fluid. Its surface is put at many places between two nodes. */
public final class SlidingFilm {
    private static final Scenario CASE = CaseFile.parse("""
            domain = { size = [0.0025, 0.005], cells = [8, 16] }
            outer = { density = 100, viscosity = 0.001 }
            inner = { density = 1000, viscosity = 0.1 }
            forces = { surface_tension = 0, gravity = [4.905, -8.496] }
            walls = { left = "periodic", top = "slip" }
            shape = [{ kind = "layer", level = 0.00264 }]
            time = { end = 2 }
            """);

    private static final double[] LEVELS = {0.00251, 0.00257, 0.00264, 0.00267, 0.00274, 0.00280};

    private SlidingFilm() {}

    public static Outcome run(Settings settings) {
        List<Point> errors = Arrays.stream(LEVELS)
                .mapToObj(level -> new Point(1000 * level, 100 * error(settings, level)))
                .toList();
        double worst =
                errors.stream().mapToDouble(at -> Math.abs(at.y()) / 100).max().orElseThrow();
        return new Outcome(
                "Sliding film, 8 cells thick",
                List.of(Check.small("Worst error of the mean speed, at six levels", worst, 0.02)),
                List.of(new LinePlot("Sliding film", "Thickness (mm)", "Error of the mean speed (%)")
                        .add("Lamella", Style.LINE_AND_MARKERS, errors)));
    }

    /** The mean speed is ρgH²/3μ + τH/2μ, where τ is the weight of the upper fluid along the slope. */
    public static double error(Settings settings, double level) {
        double exact = 4.905 * level * (1000 * level / 3 + 100 * (0.005 - level) / 2) / 0.1;
        return settings.history(CASE.withShapes(List.of(new Shape.Layer(level, 0, 1, null))))
                                .lastBody()
                                .velocity()
                                .x()
                        / exact
                - 1;
    }
}
