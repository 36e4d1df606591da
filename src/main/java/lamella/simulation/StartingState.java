package lamella.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Runs;
import lamella.grid.Velocity;
import lamella.grid.Workers;
import lamella.levelset.Bodies;
import lamella.levelset.LevelSet;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;

/** Turns a scenario into the fields at time zero. */
final class StartingState {
    private StartingState() {}

    static LevelSet levelSet(Scenario scenario, Workers workers) {
        Grid grid = scenario.grid();
        return new LevelSet(grid, (x, y) -> Shape.distance(scenario.shapes(), grid, x, y), workers);
    }

    /** Gives the bodies ids in the order of the shapes that they come from. */
    static void nameBodies(Scenario scenario, Bodies bodies) {
        Grid grid = scenario.grid();
        int[] shapeOf = new int[bodies.count()];
        Runs runs = bodies.runs();
        for (int run = runs.count() - 1; run >= 0; run--) {
            double x = grid.x(grid.column(runs.start(run)));
            double y = grid.y(grid.row(runs.start(run)));
            shapeOf[bodies.ofRun(run)] = IntStream.range(0, scenario.shapes().size())
                    .filter(shape -> scenario.shapes().get(shape).distance(grid, x, y) < 0)
                    .findFirst()
                    .orElse(0);
        }
        List<Integer> order = IntStream.range(0, bodies.count())
                .boxed()
                .sorted(Comparator.comparingInt(body -> shapeOf[body]))
                .toList();
        int[] ids = new int[bodies.count()];
        for (int place = 0; place < ids.length; place++) {
            ids[order.get(place)] = place + 1;
        }
        bodies.rename(ids, ids.length);
    }

    /** Linear shear or rest, and each shape's own velocity inside it. The result is yet to be projected. */
    static void setVelocity(Scenario scenario, Velocity velocity) {
        Grid grid = scenario.grid();
        if (scenario.physics() instanceof Physics.Shear shear) {
            for (int j = 0; j < grid.ny(); j++) {
                for (int i = 0; i < grid.nx(); i++) {
                    velocity.u()[grid.index(i, j)] = shear.speed() * (2 * j + 1 - grid.ny()) / grid.ny();
                }
            }
        }
        for (Shape shape : scenario.shapes()) {
            Point own = shape.velocity();
            if (own != null) {
                impose(shape, grid, velocity.u(), own.x(), 0.5 * grid.dx(), 0);
                impose(shape, grid, velocity.v(), own.y(), 0, 0.5 * grid.dy());
            }
        }
    }

    /** On every face beside a node of the shape, so that a heavy body keeps all of its momentum. */
    private static void impose(Shape shape, Grid grid, double[] component, double value, double halfX, double halfY) {
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                double x = grid.x(i);
                double y = grid.y(j);
                if (shape.distance(grid, x, y) < 0 || shape.distance(grid, x - 2 * halfX, y - 2 * halfY) < 0) {
                    component[grid.index(i, j)] = value;
                }
            }
        }
    }
}
