package lamella.flow;

import java.util.Arrays;
import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Rows;
import lamella.grid.Velocity;
import lamella.grid.Walls;
import lamella.grid.Workers;

/**
 * Viscosity over a step too long for the Runge–Kutta stages to carry it.
 *
 * <p>Those stages run with the last step's mean viscous acceleration V in its place, and so give the mean G of all
 * other accelerations. The change δ of the velocity then follows from ∂δ/∂t = Aδ + L(uⁿ) + G, with L the full
 * ghost-fluid viscous term. For fluids of one viscosity A is L. Otherwise A has the greater viscosity on both sides of
 * the interface, so that it outweighs the jump terms, which stay at uⁿ. Steady states are those of the explicit method.
 */
final class StiffViscosity {
    /** The jump terms read and drive the faces within this many cells of the interface. */
    private static final double MARGIN_CELLS = 1.5;

    private final Grid grid;
    private final Workers workers;
    private final Viscosity sharp;
    private final Viscosity widened;
    private final InterfaceForces forces;
    private final VelocityHalo changeHalo;
    private final SuperTimeStepping stepping;
    private final double eulerLimit;
    private final Velocity mean;
    private final Velocity start;
    private final Velocity forcing;
    private final double[][] rates;
    private final Workers.Task forcingTask = this::forcingRows;
    private final Velocity velocity;
    private double dt;

    /** The velocity, and the two Runge–Kutta stages, which are free to use once a step has been through them. */
    record Stages(Velocity velocity, Velocity first, Velocity second) {}

    StiffViscosity(
            Grid grid,
            Walls walls,
            Materials materials,
            FaceDensity density,
            Viscosity sharp,
            InterfaceForces forces,
            Stages stages,
            Workers workers) {
        this.grid = grid;
        this.workers = workers;
        this.sharp = sharp;
        this.forces = forces;
        velocity = stages.velocity();
        widened = materials.viscosityJump() == 0
                ? sharp
                : Viscosity.widened(grid, materials, density, MARGIN_CELLS * grid.maxSpacing());
        changeHalo = VelocityHalo.of(grid, walls.atRest(), 1);
        stepping = new SuperTimeStepping(grid, workers, widened.ofU(), stages.second());
        eulerLimit = 2 / (StepLimits.laplacianBound(grid) * materials.greatestViscosity() / materials.leastDensity());
        mean = new Velocity(grid);
        start = new Velocity(grid);
        forcing = stages.first();
        rates = Rows.buffers(grid, workers);
    }

    /** V, the mean viscous acceleration over the last step. */
    Velocity mean() {
        return mean;
    }

    /** V, in the place of the viscous operator. */
    Viscosity lagged() {
        return new Viscosity(constant(mean.u()), constant(mean.v()));
    }

    private static Diffusion constant(double[] acceleration) {
        return (q, start, length, constant, rate) -> {
            Arrays.fill(rate, constant);
            Rows.add(rate, 1, acceleration, start, length);
        };
    }

    Viscosity widened() {
        return widened;
    }

    /** To be called while the velocity is still uⁿ. */
    void begin() {
        System.arraycopy(velocity.u(), 0, start.u(), 0, grid.fieldLength());
        System.arraycopy(velocity.v(), 0, start.v(), 0, grid.fieldLength());
    }

    /** Replaces the velocity that the Runge–Kutta stages reached by uⁿ + δ, which is yet to be projected. */
    void finish(double duration) {
        dt = duration;
        workers.run(grid.ny(), forcingTask);
        forces.addViscousJumps(start, 1, forcing);
        integrate(widened.ofU(), changeHalo.u(), forcing.u(), start.u(), velocity.u(), mean.u());
        integrate(widened.ofV(), changeHalo.v(), forcing.v(), start.v(), velocity.v(), mean.v());
    }

    private void forcingRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            forcingRow(sharp.ofU(), start.u(), velocity.u(), mean.u(), forcing.u(), row, rates[thread]);
            forcingRow(sharp.ofV(), start.v(), velocity.v(), mean.v(), forcing.v(), row, rates[thread]);
        }
    }

    /** Leaves G in the place of V. */
    private void forcingRow(
            Diffusion diffusion,
            double[] before,
            double[] after,
            double[] means,
            double[] out,
            int row,
            double[] rate) {
        int length = grid.nx();
        Rows.combine(out, 1, after, -1, before, row, length);
        Rows.combine(means, 1 / dt, out, -1, means, row, length);
        diffusion.evaluate(before, row, length, 0, rate);
        Rows.combine(out, 1, means, 0, means, 1, rate, row, length);
    }

    private void integrate(
            Diffusion diffusion, Halo halo, double[] f, double[] before, double[] after, double[] means) {
        double[] change = stepping.integrate(diffusion, halo, f, dt, SuperTimeStepping.stages(dt, eulerLimit));
        for (int j = 0; j < grid.ny(); j++) {
            int row = grid.index(0, j);
            Rows.combine(after, 1, before, 1, change, row, grid.nx());
            Rows.combine(means, 1 / dt, change, -1, means, row, grid.nx());
        }
    }
}
