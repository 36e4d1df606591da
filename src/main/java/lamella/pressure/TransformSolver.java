package lamella.pressure;

import java.util.Arrays;
import lamella.fourier.ColumnTransform;
import lamella.grid.Grid;
import lamella.grid.Workers;

/** The direct solver for one density: a transform along y, a tridiagonal solve along x for each mode, and back. */
public final class TransformSolver implements PressureSolver {
    private final Grid grid;
    private final Workers workers;
    private final ColumnTransform[] transforms;
    private final RowSolver[] modes;
    private final double[][] scratch;
    private final Workers.Task forward = this::forwardStrips;
    private final Workers.Task solveModes = this::solveRows;
    private final Workers.Task inverse = this::inverseStrips;
    private double[] source = new double[0];
    private double[] pressure = new double[0];

    public TransformSolver(Grid grid, double density, Workers workers) {
        this.grid = grid;
        this.workers = workers;
        transforms = new ColumnTransform[workers.threads()];
        Arrays.setAll(transforms, thread -> new ColumnTransform(grid));
        scratch = new double[workers.threads()][];
        Arrays.setAll(scratch, thread -> RowSolver.scratch(grid.nx()));
        double dx2 = grid.dx() * grid.dx();
        double scale = density * dx2 / (2 * grid.ny());
        modes = new RowSolver[grid.ny()];
        Arrays.setAll(
                modes,
                k -> new RowSolver(grid.nx(), grid.periodicX(), dx2 * ColumnTransform.eigenvalue(grid, k), scale));
    }

    @Override
    public void solve(double[] f, double[] p, double tolerance) {
        source = f;
        pressure = p;
        int strips = (grid.nx() + ColumnTransform.STRIP - 1) / ColumnTransform.STRIP;
        workers.run(strips, forward);
        workers.run(grid.ny(), solveModes);
        workers.run(strips, inverse);
    }

    private void forwardStrips(int from, int to, int thread) {
        for (int strip = from; strip < to; strip++) {
            transforms[thread].forward(source, grid.index(strip * ColumnTransform.STRIP, 0));
        }
    }

    private void solveRows(int from, int to, int thread) {
        for (int k = from; k < to; k++) {
            modes[k].solve(source, grid.index(0, k), scratch[thread]);
        }
    }

    private void inverseStrips(int from, int to, int thread) {
        for (int strip = from; strip < to; strip++) {
            transforms[thread].inverse(source, pressure, grid.index(strip * ColumnTransform.STRIP, 0));
        }
    }
}
