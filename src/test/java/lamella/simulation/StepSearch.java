package lamella.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import lamella.flow.Materials;
import lamella.flow.StepLimits;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.scenario.Keys;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Timing;

/**
 * Draws drops in shear whose step limits meet, and compares each path with that of a quarter step. The tests take a
 * few; {@code main} takes a first seed, a count and the most rows of cells, for a wider search.
 */
final class StepSearch {
    private StepSearch() {}

    public static void main(String[] arguments) {
        int first = Integer.parseInt(arguments[0]);
        for (int seed = first; seed < first + Integer.parseInt(arguments[1]); seed++) {
            Scenario scenario = draw(seed, Integer.parseInt(arguments[2]));
            System.out.printf(
                    "%d %.4f cells: %d rows, frame %.3g, %s%n",
                    seed, miss(scenario), scenario.grid().ny(), scenario.time().frame(), scenario.physics());
        }
    }

    static Scenario draw(long seed, int mostRows) {
        Random random = new Random(new Random(seed).nextLong());
        int rows = 40 + random.nextInt(mostRows - 39);
        boolean alike = seed % 2 == 0;
        double density = alike ? 1 : between(random, 0.01, 100);
        double viscosity = alike ? 1 : between(random, 0.03, 30);
        Scenario scenario = Presets.load("shear-collision")
                .withCells(rows * 3 / 2, rows)
                .withTime(new Timing(2, between(random, 0.01, 0.5)));

        // Each limit falls steadily with Re or Ca, so bisection puts it at a given multiple of another.
        Grid grid = scenario.grid();
        double convection = limits(grid, 1, 1, 1, 1).convection(2 / grid.dx());
        double binding = convection * (random.nextBoolean() ? between(random, 0.9, 1.1) : between(random, 0.25, 1));
        double viscous = binding * (random.nextInt(4) > 0 ? between(random, 0.6, 1.2) : between(random, 0.03, 10));
        double reynolds = solve(re -> limits(grid, re, 1, density, viscosity).explicitViscosity() - viscous);
        double capillary =
                solve(ca -> limits(grid, reynolds, ca, density, viscosity).capillarity() - binding);
        return scenario.withPhysics(new Physics.Shear(2, 0.5, reynolds, capillary, density, viscosity));
    }

    /** The greatest distance in cells between the two paths of the upper drop, while the drops are four cells apart. */
    static double miss(Scenario scenario) {
        Grid grid = scenario.grid();
        List<Measurements> path = new ArrayList<>();
        double step;
        try (Simulation run = Simulation.start(scenario, 1)) {
            while (!run.isFinished() && isApart(run.measure(), grid)) {
                run.advance();
                path.add(run.measure());
            }
            step = run.time() / (double) run.progress().steps();
        }

        double worst = 0;
        try (Simulation run = Simulation.start(scenario.with(Keys.MAX_STEP, step / 4), 1)) {
            for (Measurements usual : path) {
                run.advance();
                if (isApart(run.measure(), grid)) {
                    Point a = usual.bodies().get(0).centroid();
                    Point b = run.measure().bodies().get(0).centroid();
                    worst = Math.max(worst, Math.hypot(grid.shortestX(a.x() - b.x()), a.y() - b.y()) / grid.dx());
                }
            }
        }
        return worst;
    }

    private static boolean isApart(Measurements now, Grid grid) {
        return now.bodies().size() == 2 && now.film().gap() > 4 * grid.dx();
    }

    private static StepLimits limits(Grid grid, double reynolds, double capillary, double density, double viscosity) {
        Physics shear = new Physics.Shear(2, 0.5, reynolds, capillary, density, viscosity);
        return new StepLimits(
                grid,
                new Materials(
                        1,
                        density,
                        shear.outer().viscosity(),
                        shear.inner().viscosity(),
                        shear.surfaceTension(),
                        Point.ZERO));
    }

    private static double solve(DoubleUnaryOperator rising) {
        double low = 1e-3;
        double high = 1e4;
        for (int k = 0; k < 40; k++) {
            double middle = Math.sqrt(low * high);
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
