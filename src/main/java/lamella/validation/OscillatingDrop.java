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

/** A slightly elliptical drop, 1000 times denser than its gas, swings at Rayleigh's ω² = 6σ/((ρ₁ + ρ₂)r³). */
record OscillatingDrop(List<Point> elongation) {
    private static final Fluid LIQUID = new Fluid(1, 5e-3);
    private static final Fluid GAS = new Fluid(1e-3, 1e-4);
    private static final double RADIUS = 0.5;

    /** Small enough for linear theory to 0.3%, yet over a cell: a smaller motion sees only one staircase of cut links. */
    private static final double STRETCH = 1.04;

    private static final int PERIODS = 3;

    static final double FREQUENCY = Math.sqrt(6 / ((LIQUID.density() + GAS.density()) * Math.pow(RADIUS, 3)));

    static Outcome run(Settings settings) {
        OscillatingDrop drop = simulate(settings, 80);
        double first = drop.elongation.get(0).y();
        return new Outcome(
                "Oscillating drop, density ratio 1000, 80 cells a diameter",
                List.of(Check.near("Frequency (rad/s)", drop.frequency(), FREQUENCY, 0.02)),
                List.of(new LinePlot("Oscillating drop", "Time (s)", "Mean of x² − y² on the interface (m²)")
                        .add("Lamella", Style.LINE, drop.elongation)
                        .reference(
                                "Without viscosity",
                                Style.DASHED,
                                drop.elongation.stream()
                                        .map(at -> new Point(at.x(), first * Math.cos(FREQUENCY * at.x())))
                                        .toList())));
    }

    static OscillatingDrop simulate(Settings settings, int cellsPerDiameter) {
        Scenario scenario = new Scenario(
                "Oscillating drop",
                "",
                new Domain(new Point(-1, -1), new Point(2, 2), 2 * cellsPerDiameter, 2 * cellsPerDiameter),
                new Physics.General(GAS, LIQUID, 1, Point.ZERO, Walls.all(Wall.SLIP)),
                List.of(new Shape.Ellipse(Point.ZERO, new Point(RADIUS * STRETCH, RADIUS / STRETCH), 0, null)),
                Scheme.CD2,
                Scenario.USUAL_ETA,
                new Timing(PERIODS * 2 * Math.PI / FREQUENCY, 0.02));
        return new OscillatingDrop(settings.record(scenario, run -> new Point(run.time(), elongationOf(run.frame()))));
    }

    /** From the times at which the drop is round. */
    double frequency() {
        List<Double> round = new ArrayList<>();
        for (int k = 1; k < elongation.size(); k++) {
            Point before = elongation.get(k - 1);
            Point after = elongation.get(k);
            if (before.y() > 0 != after.y() > 0) {
                round.add(before.x() + (after.x() - before.x()) * before.y() / (before.y() - after.y()));
            }
        }
        return round.size() < 2
                ? Double.NaN
                : Math.PI * (round.size() - 1) / (round.get(round.size() - 1) - round.get(0));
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
