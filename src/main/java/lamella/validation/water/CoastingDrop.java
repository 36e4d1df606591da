package lamella.validation.water;

import java.util.List;
import java.util.Map;
import lamella.io.CaseFile;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.validation.table.Check;
import lamella.validation.table.History;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A drop crosses a periodic box of still gas. Momentum alone keeps a water drop in air above 97.7% of its speed. */
public final class CoastingDrop {
    public static final Scenario CASE = CaseFile.parse("""
            domain = { size = [0.008, 0.008], cells = [64, 64] }
            outer = { density = 1.2, viscosity = 1.8e-5 }
            inner = { density = 1000, viscosity = 1e-3 }
            forces = { surface_tension = 0.072 }
            walls = { left = "periodic", bottom = "periodic" }
            shape = [{ kind = "circle", centre = [0.004, 0.004], radius = 0.001, velocity = [1, 0] }]
            time = { end = 0.04 }
            """);

    /** No surface tension holds this one round, and it goes once round the box, aslant. */
    private static final Scenario DENSE = CaseFile.with(
            CASE,
            Map.of(
                    "outer.density",
                    "0.01",
                    "outer.viscosity",
                    "1e-12",
                    "inner.viscosity",
                    "1e-12",
                    "forces.surface_tension",
                    "0",
                    "shape.1.velocity",
                    "[0.8, 0.6]",
                    "time.end",
                    "0.01"));

    private CoastingDrop() {}

    public static Outcome run(Settings settings) {
        History water = settings.history(CASE);
        History dense = settings.history(DENSE);
        return new Outcome(
                "Coasting drop, 16 cells a diameter",
                List.of(
                        Check.over(
                                "Water in air: speed kept after 20 diameters",
                                water.lastBody().velocity().x(),
                                0.98),
                        Check.over(
                                "Inviscid, 10⁵ times as dense: speed kept",
                                dense.lastBody().velocity().length(),
                                0.999),
                        Check.small(
                                "The same: greatest deformation",
                                dense.greatest(Measurements.Body::deformation),
                                0.02)),
                List.of(new LinePlot("Coasting water drop", "Time (s)", "Speed (m/s)")
                        .add(
                                "Lamella",
                                Style.LINE,
                                water.ofBody(body -> body.velocity().x()))
                        .reference("All the air dragged along", Style.DASHED, water.series(frame -> 0.977))));
    }
}
