package lamella.validation.water;

import java.util.List;
import lamella.io.CaseFile;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;
import lamella.validation.table.Swing;

/** A 1 cm wave in a 1 m tank with slip walls. Viscosity takes under 0.1% of it in 10 s. */
public final class Sloshing {
    private static final Scenario CASE = CaseFile.parse("""
            domain = { size = [1, 1], cells = [32, 32] }
            outer = { density = 1.2, viscosity = 1.8e-5 }
            inner = { density = 1000, viscosity = 1e-3 }
            forces = { surface_tension = 0.072, gravity = [0, -9.81] }
            walls = { left = "slip", right = "slip", bottom = "slip", top = "slip" }
            shape = [{ kind = "layer", level = 0.5, amplitude = 0.01, wavelength = 2 }]
            time = { end = 10, frame = 0.02 }
            """);

    /** ω² = (Δρgk + σk³) tanh(kh)/(ρ₁ + ρ₂), for two layers of depth h. */
    private static final double FREQUENCY =
            Math.sqrt((998.8 * 9.81 * Math.PI + 0.072 * Math.pow(Math.PI, 3)) * Math.tanh(Math.PI / 2) / 1001.2);

    private Sloshing() {}

    public static Outcome run(Settings settings) {
        Swing swing = new Swing(
                settings.history(CASE).ofBody(body -> 0.5 - body.centroid().x()));
        return new Outcome(
                "Sloshing, 32 × 32",
                List.of(
                        Check.near(
                                "Swing kept at the last peak before 10 s",
                                swing.lastPeak().y(),
                                1,
                                0.02),
                        Check.near("Frequency (rad/s)", swing.frequency(), FREQUENCY, 0.01)),
                List.of(new LinePlot("Sloshing", "Time (s)", "The water's centroid, from the middle (m)")
                        .add("Lamella", Style.LINE, swing.series())
                        .reference("Linear theory", Style.DASHED, swing.ideal(FREQUENCY, 0))));
    }
}
