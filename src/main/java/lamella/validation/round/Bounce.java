package lamella.validation.round;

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

/** Tetradecane drops bounce, as Pan, Law and Zhou saw (J. Appl. Phys. 103, 2008). The figures are Basilisk's. */
public final class Bounce {
    private static final double RADIUS = 167.6e-6;

    private Bounce() {}

    public static Outcome run(Settings settings) {
        History history = settings.history(Presets.load("tetradecane-bounce"));
        return new Outcome(
                "Tetradecane bounce, 32 cells a diameter",
                List.of(
                        Check.near(
                                "Greatest radius, in R",
                                history.greatest(Measurements.Body::width) / (2 * RADIUS),
                                1.265,
                                0.03),
                        Check.near(
                                "Leaving speed (m/s)",
                                history.lastBody().velocity().y(),
                                0.36,
                                0.05),
                        history.conserves("Volume drift")),
                List.of(new LinePlot("Tetradecane bounce", "Time (ms)", "The upper drop's velocity (m/s)")
                        .add(
                                "Lamella",
                                Style.LINE,
                                history.ofBody(body -> body.velocity().y()).stream()
                                        .map(at -> new Point(1000 * at.x(), at.y()))
                                        .toList())));
    }
}
