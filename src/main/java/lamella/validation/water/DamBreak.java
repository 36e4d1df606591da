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

/** A column of water collapses in a closed tank, runs up the far wall and splashes back. */
public final class DamBreak {
    public static final Scenario CASE = CaseFile.parse("""
            domain = { size = [0.4, 0.2], cells = [64, 32] }
            outer = { density = 1.2, viscosity = 1.8e-5 }
            inner = { density = 1000, viscosity = 1e-3 }
            forces = { surface_tension = 0.072, gravity = [0, -9.81] }
            shape = [{ kind = "rectangle", min = [0, 0], max = [0.05, 0.1] }]
            time = { end = 1, frame = 0.01 }
            """);

    private static final double WIDTH = 0.05;

    /** Martin and Moyce, Phil. Trans. R. Soc. A 244 (1952): t√(2g/a) and x/a, for a column a wide and 2a high. */
    private static final List<Point> MEASURED = List.of(
            new Point(0.84, 1.22),
            new Point(1.43, 1.67),
            new Point(1.98, 2.33),
            new Point(2.51, 3.00),
            new Point(2.98, 3.67),
            new Point(3.33, 4.11));

    private DamBreak() {}

    public static Outcome run(Settings settings) {
        History history = settings.history(CASE);
        List<Point> front = history.ofBody(body -> body.width() / WIDTH).stream()
                .map(at -> new Point(at.x() * Math.sqrt(2 * 9.81 / WIDTH), at.y()))
                .filter(at -> at.x() < 4)
                .toList();
        return new Outcome(
                "Dam break, 64 × 32",
                List.of(
                        history.conserves("Area drift up to t = 1"),
                        Check.near(
                                "Centroid's x at t = 0.25 (m)",
                                history.at(0.25).bodies().get(0).centroid().x(),
                                0.141,
                                0.02)),
                List.of(new LinePlot("The front of a dam break", "t√(2g/a)", "x/a")
                        .add("Lamella", Style.LINE, front)
                        .reference("Martin and Moyce", Style.MARKERS, MEASURED)));
    }
}
