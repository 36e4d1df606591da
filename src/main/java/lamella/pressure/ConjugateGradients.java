package lamella.pressure;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;
import lamella.grid.Rows;
import lamella.grid.Weights;
import lamella.grid.Workers;

/**
 * The pressure solver for two densities, or about an axis: conjugate gradients, preconditioned by {@link Multigrid}.
 *
 * <p>Sums are taken row by row and then in order, so they do not depend on the thread count.
 */
public final class ConjugateGradients implements PressureSolver {
    private static final int MOST_ITERATIONS = 200;

    /** A residual this far below the first one is rounding error. */
    private static final double ROUNDING = 1e-13;

    private final Grid grid;
    private final Workers workers;
    private final Weights weights;
    private final double[] betaX;
    private final double[] betaY;
    private final Multigrid multigrid;
    private final PoissonMatrix matrix;
    private final double[] residual;
    private final double[] smoothed;
    private final double[] direction;
    private final double[] rowSums;
    private final double[][] lanes;
    private final Workers.Task weigh = this::weighRows;
    private final Workers.Task begin = this::beginRows;
    private final Workers.Task narrow = this::narrowRows;
    private final Workers.Task align = this::alignRows;
    private final Workers.Task turn = this::turnRows;
    private final Workers.Task multiply = this::multiplyRows;
    private final Workers.Task descend = this::descendRows;
    private double[] pressure = new double[0];
    /** The source, and from the first iteration on −A times the direction. */
    private double[] product = new double[0];

    /** They bring the links and the residual near 1, where single precision has room, whatever the units. */
    private double linkScale;

    private double residualScale;
    private double factor;
    private int iterations;

    public ConjugateGradients(Grid grid, double[] betaX, double[] betaY, Workers workers) {
        this.grid = grid;
        this.betaX = betaX;
        this.betaY = betaY;
        this.workers = workers;
        weights = new Weights(grid);
        multigrid = new Multigrid(grid, workers);
        matrix = new PoissonMatrix(grid);
        residual = grid.newField();
        smoothed = grid.newField();
        direction = grid.newField();
        rowSums = new double[grid.ny()];
        lanes = Rows.buffers(grid, workers);
    }

    /** How many iterations the last solve took. */
    int iterations() {
        return iterations;
    }

    @Override
    public void update() {
        linkScale = grid.dx() * grid.dy() / betaY[grid.index(0, 1)];
        workers.run(grid.ny(), weigh);
        matrix.complete();
        multigrid.update();
    }

    @Override
    public void solve(double[] source, double[] p, double tolerance) {
        pressure = p;
        product = source;
        matrix.wrap(p);
        double error = rootMeanSquare(sum(begin));
        residualScale = 1 / error;
        if (error > tolerance) {
            workers.run(grid.ny(), narrow);
        }
        double goal = Math.max(tolerance, ROUNDING * error);
        double alignment = 0;
        for (iterations = 0; error > goal; iterations++) {
            if (iterations == MOST_ITERATIONS) {
                throw new NoConvergence(iterations, error / goal);
            }
            multigrid.cycle();
            double earlier = alignment;
            alignment = sum(align);
            factor = iterations == 0 ? 0 : alignment / earlier;
            workers.run(grid.ny(), turn);
            matrix.wrap(direction);
            factor = -alignment / sum(multiply);
            error = rootMeanSquare(sum(descend));
        }
    }

    private double rootMeanSquare(double sumOfSquares) {
        return Math.sqrt(sumOfSquares / (grid.nx() * grid.ny()));
    }

    private double sum(Workers.Task task) {
        workers.run(grid.ny(), task);
        double sum = 0;
        for (double rowSum : rowSums) {
            sum += rowSum;
        }
        return sum;
    }

    private void weighRows(int from, int to, int thread) {
        FloatMatrix single = multigrid.matrix();
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            Rows.weigh(matrix.linksX(), 1 / (grid.dx() * grid.dx()), betaX, weights.faces(), row, grid.nx());
            Rows.weigh(matrix.linksY(), 1 / (grid.dy() * grid.dy()), betaY, weights.cells(), row, grid.nx());
            narrow(linkScale, matrix.linksX(), row, single.linksX(), single.index(0, j));
            narrow(linkScale, matrix.linksY(), row, single.linksY(), single.index(0, j));
        }
    }

    private void narrowRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            narrow(
                    residualScale,
                    residual,
                    grid.index(0, j),
                    multigrid.source(),
                    multigrid.matrix().index(0, j));
        }
    }

    private void narrow(double scale, double[] from, int row, float[] to, int toRow) {
        for (int i = 0, length = grid.nx(); i < length; i++) {
            to[toRow + i] = (float) (scale * from[row + i]);
        }
    }

    /** The scales need no undoing, since conjugate gradients do not see a constant factor in the preconditioner. */
    private void widen(float[] from, int row, double[] to, int toRow) {
        for (int i = 0, length = grid.nx(); i < length; i++) {
            to[toRow + i] = from[row + i];
        }
    }

    private void beginRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            matrix.residual(pressure, -1, product, residual, row);
            rowSums[j] = dot(residual, residual, row, thread);
        }
    }

    private void alignRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            widen(multigrid.solution(), multigrid.matrix().index(0, j), smoothed, grid.index(0, j));
            rowSums[j] = dot(residual, smoothed, grid.index(0, j), thread);
        }
    }

    private void turnRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            double[] earlier = iterations == 0 ? smoothed : direction;
            Rows.combine(direction, 1, smoothed, factor, earlier, grid.index(0, j), grid.nx());
        }
    }

    private void multiplyRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            matrix.residual(direction, 0, direction, product, row);
            rowSums[j] = dot(direction, product, row, thread);
        }
    }

    private void descendRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            Rows.combine(pressure, 1, pressure, factor, direction, row, grid.nx());
            Rows.combine(residual, 1, residual, factor, product, row, grid.nx());
            rowSums[j] = dot(residual, residual, row, thread);
            narrowRows(j, j + 1, thread);
        }
    }

    /** One of the two must be zero past the row's end. The lanes are added in order, which reduceLanes does not promise. */
    private double dot(double[] a, double[] b, int row, int thread) {
        DoubleVector sums = broadcast(SPECIES, 0);
        for (int at = bounded(row), end = bounded(row + grid.nx()); at < end; at += LANES) {
            sums = fromArray(SPECIES, a, at).fma(fromArray(SPECIES, b, at), sums);
        }
        sums.intoArray(lanes[thread], 0);
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += lanes[thread][lane];
        }
        return sum;
    }
}
