package lamella.scenario;

import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Walls;
import lamella.scenario.value.Method;

/** What makes no sense about an axis. */
final class AxisCheck {
    private static final String PLANAR = ", or set domain.geometry = \"planar\".";

    private static final int SAMPLES = 8;

    private AxisCheck() {}

    static void check(Scenario scenario, Findings found) {
        if (scenario.domain().origin().x() != 0) {
            found.add(
                    "domain.origin",
                    "must have x = 0 about an axis: x is the radius, and the left side is the axis. Set its x to 0"
                            + PLANAR);
        }
        if (scenario.method() == Method.PAPER) {
            found.add(
                    "solver.method",
                    "cannot be \"paper\" about an axis: that method is planar. Use \"conservative\"" + PLANAR);
        }
        Physics physics = scenario.physics();
        if (physics instanceof Physics.Shear) {
            found.add(
                    "domain.geometry",
                    "cannot be \"axisymmetric\" with [shear], whose flow runs sideways through the axis. Give [outer] and [inner] in its place"
                            + PLANAR);
        } else if (physics != null) {
            forcesAndWalls(physics, found);
        }
        for (int n = 1; n <= scenario.shapes().size(); n++) {
            shape("shape." + n, scenario.shapes().get(n - 1), found);
        }
    }

    /**
     * Whether a shape has a part left of the axis that is not the mirror image of the rest, as an off-centre drop has.
     * Only shapes with a centre count, since the others are meant to be cut off by the domain's sides.
     */
    static boolean isLopsided(Shape shape, Grid grid) {
        Shape.Rectangle bounds = shape.bounds();
        double reach = -bounds.min().x();
        if (!shape.kind().keys().contains(Shape.CENTRE) || reach <= 0) {
            return false;
        }
        for (int n = 0; n <= SAMPLES; n++) {
            double y = bounds.min().y() + (bounds.max().y() - bounds.min().y()) * n / SAMPLES;
            if (Math.abs(shape.distance(grid, reach, y) - shape.distance(grid, -reach, y)) > 0.01 * grid.dx()) {
                return true;
            }
        }
        return false;
    }

    private static void forcesAndWalls(Physics physics, Findings found) {
        if (physics.gravity().x() != 0) {
            found.add(
                    "forces.gravity",
                    "must point along the axis: a sideways pull is not the same all round it. Set its x to 0" + PLANAR);
        }
        Walls walls = physics.walls();
        if (walls.left().isPeriodic() || walls.right().isPeriodic()) {
            found.add(
                    "walls.right",
                    "and walls.left cannot be \"periodic\" about an axis: x is the radius, which does not repeat. Leave them out"
                            + PLANAR);
        }
        if (walls.left().speed() != 0) {
            found.add("walls.left_speed", "must be 0: the left side is the axis, not a wall. Leave it out" + PLANAR);
        }
    }

    private static void shape(String key, Shape shape, Findings found) {
        if (!found.isSound(key)) {
            return;
        }
        Point velocity = shape.velocity();
        if (shape.centre().x() < 0 && shape.kind().keys().contains(Shape.CENTRE)) {
            found.add(
                    key + ".centre",
                    "has a negative x, but about an axis x is the radius. Use x = 0 for a body on the axis" + PLANAR);
        } else if (shape.bounds().max().x() <= 0) {
            found.add(key, "lies at negative x, but about an axis x is the radius. Move it to x > 0" + PLANAR);
        } else if (velocity != null && velocity.x() != 0 && shape.bounds().min().x() <= 0) {
            found.add(
                    key + ".velocity",
                    "must point along the axis, since the shape lies on it. Set its x to 0" + PLANAR);
        }
    }
}
