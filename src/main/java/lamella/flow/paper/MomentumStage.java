package lamella.flow.paper;

import java.util.List;
import lamella.flow.ViscousOperator.Sum;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Velocity;
import lamella.grid.Workers;

/**
 * One SSP Runge–Kutta stage, row by row: to = (1 − share)·uⁿ + share·(from + Δt·a), where a is the acceleration of
 * {@code from} by viscosity, gravity and convection.
 */
final class MomentumStage implements Workers.Task {
    private final Grid grid;
    private final Point gravity;
    private final Viscosity viscosity;
    private final Convection convection;
    private final Velocity base;

    private Velocity from;
    private Velocity to;
    private Sum sumU = new Sum(0, 1, 0, 0);
    private Sum sumV = sumU;

    MomentumStage(Grid grid, Point gravity, Viscosity viscosity, Velocity base, Workers workers) {
        this.grid = grid;
        this.gravity = gravity;
        this.viscosity = viscosity;
        this.base = base;
        convection = new Convection(grid, workers);

        from = base;
        to = base;
    }

    void locate(List<CutLinks> interfaces) {
        convection.locate(interfaces);
    }

    void aim(Velocity source, Velocity target, double share, double dt) {
        from = source;
        to = target;
        sumU = new Sum(1 - share, share, share * dt, share * dt * gravity.x());
        sumV = new Sum(1 - share, share, share * dt, share * dt * gravity.y());
    }

    Velocity from() {
        return from;
    }

    Velocity to() {
        return to;
    }

    /** How long an acceleration acts in this stage. */
    double duration() {
        return sumU.dt();
    }

    @Override
    public void run(int firstRow, int endRow, int thread) {
        for (int j = firstRow; j < endRow; j++) {
            int row = grid.index(0, j);
            viscosity.ofU().apply(sumU, base.u(), from.u(), to.u(), row, grid.nx());

            viscosity.ofV().apply(sumV, base.v(), from.v(), to.v(), row, grid.nx());
            convection.advect(from, duration(), to, j, thread);
        }
    }
}
