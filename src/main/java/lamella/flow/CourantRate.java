package lamella.flow;

import lamella.grid.Grid;
import lamella.grid.Rows;
import lamella.grid.Velocity;
import lamella.grid.Workers;

/** Finds how many cells the flow crosses in a second. */
public final class CourantRate {
    private final Grid grid;
    private final Velocity velocity;
    private final Workers workers;
    private final Workers.Task task = this::measureRows;
    private final double[] rowRates;

    public CourantRate(Grid grid, Velocity velocity, Workers workers) {
        this.grid = grid;
        this.velocity = velocity;
        this.workers = workers;
        rowRates = new double[grid.ny()];
    }

    /** The greatest |u|/Δx + |v|/Δy of any row, or NaN if the velocity has one. */
    public double greatest() {
        workers.run(grid.ny(), task);
        return Rows.greatest(rowRates, 0, grid.ny());
    }

    private void measureRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            rowRates[j] = Rows.greatest(velocity.u(), grid.index(0, j), grid.nx()) / grid.dx()
                    + Rows.greatest(velocity.v(), grid.index(0, j), grid.nx()) / grid.dy();
        }
    }
}
