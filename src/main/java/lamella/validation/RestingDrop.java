package lamella.validation;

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
import lamella.simulation.Frame;
import lamella.simulation.Quantity;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A drop at Laplace number σρD/μ² = 12,000 must stay at rest, with the pressure inside higher by σ/r. */
record RestingDrop(List<Frame> frames) {
    private static final double RADIUS = 0.25;
    private static final double VISCOSITY = Math.sqrt(2 * RADIUS / 12_000);

    /** Off the grid's lines of symmetry, which would hide a drop that wanders. */
    private static final Point CENTRE = new Point(0.003, -0.005);

    static Outcome run(Settings settings) {
        RestingDrop drop = simulate(settings, 32, 10);
        return new Outcome(
                "Resting drop, 32 cells a diameter",
                List.of(
                        Check.near("Pressure jump over σ/r", drop.pressureJump(), 1, 0.005),
                        Check.under("Greatest speed once settled, in σ/μ", drop.settledSpeed(), 1e-5),
                        Check.under("Distance wandered once settled, in cells", drop.wandered(), 0.01)),
                List.of(new LinePlot("Parasitic currents", "Time (s)", "Greatest speed (σ/μ)")
                        .logY()
                        .add("Lamella", Style.LINE, drop.speeds())
                        .reference("Limit", Style.DASHED, List.of(new Point(0, 1e-5), new Point(10, 1e-5)))));
    }

    static RestingDrop simulate(Settings settings, int cellsPerDiameter, double end) {
        Fluid fluid = new Fluid(1, VISCOSITY);
        Scenario scenario = new Scenario(
                "Resting drop",
                "",
                new Domain(new Point(-0.5, -0.5), new Point(1, 1), 2 * cellsPerDiameter, 2 * cellsPerDiameter),
                new Physics.General(fluid, fluid, 1, Point.ZERO, Walls.all(Wall.SLIP)),
                List.of(new Shape.Circle(CENTRE, RADIUS, null)),
                Scheme.CD2,
                Scenario.USUAL_ETA,
                new Timing(end, end / 100));
        return new RestingDrop(settings.record(scenario, run -> run.frame()));
    }

    double pressureJump() {
        return last().field(Quantity.PRESSURE).sample(CENTRE.x(), CENTRE.y()) * RADIUS;
    }

    /** The greatest over the second half of the run. */
    double settledSpeed() {
        List<Point> speeds = speeds();
        return speeds.stream()
                .skip(speeds.size() / 2)
                .mapToDouble(Point::y)
                .max()
                .orElseThrow();
    }

    /** In cells, over the second half of the run. */
    double wandered() {
        Point from =
                frames.get(frames.size() / 2).measurements().bodies().get(0).centroid();
        Point to = last().measurements().bodies().get(0).centroid();
        return Math.hypot(to.x() - from.x(), to.y() - from.y()) / last().grid().dx();
    }

    private List<Point> speeds() {
        return frames.stream()
                .skip(1)
                .map(frame -> new Point(frame.time(), frame.measurements().maxSpeed() * VISCOSITY))
                .toList();
    }

    private Frame last() {
        return frames.get(frames.size() - 1);
    }
}
