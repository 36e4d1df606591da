package lamella.simulation;

import java.util.List;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.grid.Walls;
import lamella.scenario.Domain;
import lamella.scenario.Fluid;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.scenario.Timing;

/** Small cases on the unit square. */
final class Cases {
    private Cases() {}

    static Scenario box(int cells, Physics physics, double end, Shape... shapes) {
        Domain domain = new Domain(Point.ZERO, new Point(1, 1), cells, cells);
        return new Scenario("", "", domain, physics, List.of(shapes), Scheme.LM, 0.1, new Timing(end, 0.05));
    }

    static Physics fluids(Fluid outer, Fluid inner, double surfaceTension, Walls walls) {
        return new Physics.General(outer, inner, surfaceTension, Point.ZERO, walls);
    }

    static Shape circle(double x, double y, double radius) {
        return new Shape.Circle(new Point(x, y), radius, null);
    }

    static Frame lastFrame(Scenario scenario) {
        try (Simulation simulation = Simulation.start(scenario, 1)) {
            return simulation.frameAt(scenario.time().end());
        }
    }
}
