package lamella.validation;

import java.util.ArrayList;
import java.util.List;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.grid.Wall;
import lamella.grid.Walls;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Domain;
import lamella.scenario.Fluid;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.scenario.Timing;
import lamella.simulation.Contour;
import lamella.simulation.Frame;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;
import lamella.validation.table.Swing;

/** A slightly elliptical drop, 1000 times denser than its gas, swings at Rayleigh's ω² = 6σ/((ρ₁ + ρ₂)r³). */
record OscillatingDrop(int cellsPerDiameter, double stretch, double viscosity) {
    /** It moves by 1.6 cells, and linear theory holds to 0.3%. */
    static final OscillatingDrop FINE = new OscillatingDrop(80, 1.04, 5e-3);

    /** These move by 0.7 cells, and so see only one staircase of cut links. */
    static final OscillatingDrop COARSE = new OscillatingDrop(48, 1.03, 5e-3);

    static final OscillatingDrop THIN = new OscillatingDrop(48, 1.03, 1e-3);

    private static final double GAS_DENSITY = 1e-3;
    private static final double RADIUS = 0.5;
    private static final int PERIODS = 3;

    static final double FREQUENCY = Math.sqrt(6 / ((1 + GAS_DENSITY) * Math.pow(RADIUS, 3)));

    static Outcome run(Settings settings) {
        Outcome fine = fine(settings);
        List<Check> checks = new ArrayList<>(fine.checks());
        List<LinePlot> plots = new ArrayList<>(fine.plots());
        for (OscillatingDrop drop : List.of(COARSE, THIN)) {
            Swing swing = drop.simulate(settings);
            checks.add(Check.near(drop.name() + ": frequency (rad/s)", swing.frequency(), FREQUENCY, 0.01));
            checks.add(Check.small("The same: lost in a period, beyond viscosity", drop.excessLoss(swing), 0.02));
            plots.add(drop.plot(swing));
        }
        return new Outcome(fine.title(), checks, plots);
    }

    static Outcome fine(Settings settings) {
        Swing swing = FINE.simulate(settings);
        return new Outcome(
                "Oscillating drop, density ratio 1000",
                List.of(Check.near(FINE.name() + ": frequency (rad/s)", swing.frequency(), FREQUENCY, 0.02)),
                List.of(FINE.plot(swing)));
    }

    Swing simulate(Settings settings) {
        Scenario scenario = new Scenario(
                "Oscillating drop",
                "",
                new Domain(new Point(-1, -1), new Point(2, 2), 2 * cellsPerDiameter, 2 * cellsPerDiameter),
                new Physics.General(
                        new Fluid(GAS_DENSITY, viscosity / 50),
                        new Fluid(1, viscosity),
                        1,
                        Point.ZERO,
                        Walls.all(Wall.SLIP)),
                List.of(new Shape.Ellipse(Point.ZERO, new Point(RADIUS * stretch, RADIUS / stretch), 0, null)),
                Scheme.CD2,
                Scenario.USUAL_ETA,
                new Timing(PERIODS * 2 * Math.PI / FREQUENCY, 0.02));
        return new Swing(settings.record(scenario, run -> new Point(run.time(), elongationOf(run.frame()))));
    }

    double excessLoss(Swing swing) {
        return 1 - Math.exp((viscousDecay() - swing.decayRate()) * 2 * Math.PI / FREQUENCY);
    }

    /** Lamb's 2n(n − 1)ν/r², less the first correction for the vorticity under the surface. The gas is left out. */
    private double viscousDecay() {
        return 4 * viscosity / (RADIUS * RADIUS) * (1 - Math.sqrt(viscosity / (2 * FREQUENCY)) / RADIUS);
    }

    private String name() {
        return cellsPerDiameter + " cells, " + Check.percent(stretch - 1) + ", μ = " + Check.number(viscosity, 2);
    }

    private LinePlot plot(Swing swing) {
        return new LinePlot(name(), "Time (s)", "Mean of x² − y² on the interface (m²)")
                .add("Lamella", Style.LINE, swing.series())
                .reference("Linear theory", Style.DASHED, swing.ideal(FREQUENCY, viscousDecay()));
    }

    private static double elongationOf(Frame frame) {
        List<Contour.Vertex> vertices = frame.contours().get(0).vertices();
        double sum = 0;
        double perimeter = 0;
        for (int k = 0; k < vertices.size(); k++) {
            Contour.Vertex from = vertices.get(k);
            Contour.Vertex to = vertices.get((k + 1) % vertices.size());
            double side = Math.hypot(to.x() - from.x(), to.y() - from.y());
            sum += side * (from.x() * to.x() - from.y() * to.y());
            perimeter += side;
        }
        return sum / perimeter;
    }
}
