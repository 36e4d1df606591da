package lamella.flow;

import java.util.Arrays;
import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Rows;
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
    private final double[][] rates;
    private final Workers.Task stageTask = this::stageRows;
    private Diffusion diffusion;
    private double[] forcing;
    private double[] latest;
    private double[] earlier;
    private double latestWeight;
    private double earlierWeight;
    private double rateWeight;
    private double forcingShare;

    /** It overwrites both components of {@code scratch}. */
    SuperTimeStepping(Grid grid, Workers workers, Diffusion first, Velocity scratch) {
        this.grid = grid;
        this.workers = workers;
        diffusion = first;
        rates = Rows.buffers(grid, workers);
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
        Arrays.fill(earlier, 0);
        Rows.combine(latest, b(1) * unit, forcing, 0, earlier, grid.index(0, 0), grid.ny() * grid.stride());
        for (int stage = 2; stage <= stages; stage++) {
            latestWeight = (2 * stage - 1) * b(stage) / (stage * b(stage - 1));
            earlierWeight = -(stage - 1) * b(stage) / (stage * b(stage - 2));
            rateWeight = latestWeight * unit;
            forcingShare = b(stage - 1);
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

    private void stageRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            diffusion.evaluate(latest, row, grid.nx(), 0, rates[thread]);
            Rows.add(rates[thread], forcingShare, forcing, row, grid.nx());
            Rows.combine(
                    earlier, earlierWeight, earlier, latestWeight, latest, rateWeight, rates[thread], row, grid.nx());
        }
    }
}
