package lamella.flow.paper;

import java.util.Arrays;
import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Rows;
import lamella.grid.Simd;
import lamella.grid.Velocity;
import lamella.grid.Workers;

/**
 * Integrates ∂δ/∂t = Aδ + F from δ = 0 in one step far beyond the explicit limit, by the second-order
 * Runge–Kutta–Legendre method (Meyer, Balsara and Aslam, J. Comput. Phys. 257, 2014). Its s stages cover
 * (s² + s − 2)/4 explicit steps.
 */
final class SuperTimeStepping {
    private final Grid grid;
    private final Workers workers;

    private final Workers.Task firstStageTask = this::firstStageRows;
    private final Workers.Task stageTask = this::stageRows;
    private Diffusion diffusion;
    private double[] forcing;
    private double[] latest;
    private double[] earlier;
    private Diffusion.Sum sum = new Diffusion.Sum(0, 1, 0, 0);
    private double forcingWeight;

    /** It overwrites both components of {@code scratch}. */
    SuperTimeStepping(Grid grid, Workers workers, Diffusion first, Velocity scratch) {
        this.grid = grid;
        this.workers = workers;
        diffusion = first;

        latest = scratch.u();
        earlier = scratch.v();
        forcing = latest;
    }

    /** The stages that cover {@code dt}. An odd number damps the shortest waves best. */
    static int stages(double dt, double eulerLimit) {
        return Math.max(3, (int) Math.ceil(0.5 * (Math.sqrt(9 + 16 * dt / eulerLimit) - 1))) | 1;
    }

    /** Gives δ at {@code dt}, in an array that the next call reuses. */
    double[] integrate(Diffusion operator, Halo halo, double[] constantForcing, double dt, int stages) {
        diffusion = operator;
        forcing = constantForcing;
        double unit = 4 * dt / ((double) stages * stages + stages - 2);
        forcingWeight = b(1) * unit;
        workers.run(grid.ny(), firstStageTask);
        for (int stage = 2; stage <= stages; stage++) {
            double latestWeight = (2 * stage - 1) * b(stage) / (stage * b(stage - 1));
            double earlierWeight = -(stage - 1) * b(stage) / (stage * b(stage - 2));
            sum = new Diffusion.Sum(earlierWeight, latestWeight, latestWeight * unit, 0);
            forcingWeight = sum.dt() * b(stage - 1);
            halo.fill(latest);
            workers.run(grid.ny(), stageTask);
            double[] newest = earlier;
            earlier = latest;
            latest = newest;
        }
        return latest;
    }

    private static double b(int stage) {
        return stage < 2 ? 1.0 / 3 : ((double) stage * stage + stage - 2) / (2.0 * stage * (stage + 1));
    }

    private void firstStageRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            Arrays.fill(earlier, row, row + grid.nx() + Simd.LANES, 0);
            Rows.combine(latest, forcingWeight, forcing, 0, earlier, row, grid.nx());
        }
    }

    private void stageRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            diffusion.apply(sum, earlier, latest, earlier, row, grid.nx());
            Rows.combine(earlier, 1, earlier, forcingWeight, forcing, row, grid.nx());
        }
    }
}
