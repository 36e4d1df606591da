package lamella.validation;

import java.util.List;
import java.util.stream.IntStream;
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
import lamella.simulation.Simulation;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** Two layers under a sliding lid settle to two straight profiles with one shear stress. */
record LayeredCouette(double lowerViscosity, double upperViscosity) {
    /** Between two rows of nodes, and not midway. */
    private static final double LEVEL = 0.42;

    private static final int ROWS = 16;

    static Outcome run(Settings settings) {
        LayeredCouette thickBelow = new LayeredCouette(10, 0.1);
        LayeredCouette thickAbove = new LayeredCouette(0.1, 1);
        List<Point> below = thickBelow.simulate(settings);
        List<Point> above = thickAbove.simulate(settings);
        return new Outcome(
                "Two-layer Couette flow",
                List.of(
                        Check.under("Error over the lid's speed, viscosities 100 : 1", thickBelow.error(below), 1e-6),
                        Check.under("The same, 1 : 10", thickAbove.error(above), 1e-6)),
                List.of(thickBelow.plot("Viscosities 100 : 1", below), thickAbove.plot("Viscosities 1 : 10", above)));
    }

    /** Points (u, y) of the settled profile. */
    List<Point> simulate(Settings settings) {
        Scenario scenario = new Scenario(
                "Two-layer Couette flow",
                "",
                new Domain(Point.ZERO, new Point(0.5, 1), ROWS / 2, ROWS),
                new Physics.General(
                        new Fluid(1, upperViscosity),
                        new Fluid(2, lowerViscosity),
                        0.1,
                        Point.ZERO,
                        new Walls(Wall.PERIODIC, Wall.PERIODIC, Wall.NO_SLIP, Wall.moving(1))),
                List.of(new Shape.Layer(LEVEL, 0, 0.5, null)),
                Scheme.CD2,
                Scenario.USUAL_ETA,
                new Timing(100, 1));
        try (Simulation simulation = settings.start(scenario)) {
            Frame frame = simulation.frameAt(scenario.time().end());
            return IntStream.range(0, ROWS)
                    .mapToObj(j ->
                            new Point(frame.velocityX().at(0, j), frame.grid().y(j)))
                    .toList();
        }
    }

    double error(List<Point> profile) {
        return profile.stream()
                .mapToDouble(point -> Math.abs(point.x() - exactAt(point.y()).x()))
                .max()
                .orElseThrow();
    }

    private Point exactAt(double y) {
        double stress = 1 / (LEVEL / lowerViscosity + (1 - LEVEL) / upperViscosity);
        return new Point(y < LEVEL ? stress * y / lowerViscosity : 1 - stress * (1 - y) / upperViscosity, y);
    }

    private LinePlot plot(String title, List<Point> profile) {
        return new LinePlot(title, "u (m/s)", "y (m)")
                .add("Lamella", Style.MARKERS, profile)
                .reference("Exact", Style.LINE, List.of(exactAt(0), exactAt(LEVEL), exactAt(1)));
    }
}
