package lamella.flow;

import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Rows;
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
    private final double[][] rates;
    private Velocity from;
    private Velocity to;
    private double share;
    private double dt;

    MomentumStage(Grid grid, Point gravity, Viscosity viscosity, Velocity base, Workers workers) {
        this.grid = grid;
        this.gravity = gravity;
        this.viscosity = viscosity;
        this.base = base;
        convection = new Convection(grid, workers);
        rates = Rows.buffers(grid, workers);
        from = base;
        to = base;
    }

    void aim(Velocity source, Velocity target, double weight, double step) {
        from = source;
        to = target;
        share = weight;
        dt = step;
    }

    Velocity from() {
        return from;
    }

    Velocity to() {
        return to;
    }

    /** How long an acceleration acts in this stage. */
    double duration() {
        return share * dt;
    }

    @Override
    public void run(int firstRow, int endRow, int thread) {
        double[] rate = rates[thread];
        int length = grid.nx();
        for (int j = firstRow; j < endRow; j++) {
            int row = grid.index(0, j);
            viscosity.ofU().evaluate(from.u(), row, length, gravity.x(), rate);
            convection.subtractFromU(from, row, rate, thread);
            Rows.combine(to.u(), 1 - share, base.u(), share, from.u(), duration(), rate, row, length);

            viscosity.ofV().evaluate(from.v(), row, length, gravity.y(), rate);
            convection.subtractFromV(from, row, rate, thread);
            Rows.combine(to.v(), 1 - share, base.v(), share, from.v(), duration(), rate, row, length);
        }
    }
}
