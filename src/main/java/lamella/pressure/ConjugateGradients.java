package lamella.pressure;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static lamella.grid.Simd.FLOATS;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.FloatVector;
import lamella.grid.Grid;
import lamella.grid.Rows;
import lamella.grid.Weights;
import lamella.grid.Workers;

/**
 * The pressure solver for two densities, or about an axis: conjugate gradients, preconditioned by {@link Multigrid}.
 *
 * <p>The iteration is in single precision, and the pressure in double. Before rounding can part the two, the residual is
 * found anew from the pressure. Sums are taken over fixed blocks of rows and then in order, so they do not depend on the
 * thread count.
 */
public final class ConjugateGradients implements PressureSolver {
    private static final int MOST_ITERATIONS = 200;

    /** A residual this far below the first one is rounding error. */
    private static final double ROUNDING = 1e-13;

    /** The residual may fall by this much in single precision, and still have two or three digits right. */
    private static final double SINGLE_REACH = 2e-5;

    private static final double ROUNDING_SLACK = 1000;
    private static final int BLOCK_ROWS = 8;
    private static final int LANES = FLOATS.length();

    private final Grid grid;
    private final Workers workers;
    private final Weights weights;
    private final double[] betaX;
    private final double[] betaY;
    private final Multigrid multigrid;
    private final PoissonMatrix matrix;
    private final FloatMatrix single;
    private final double[] exactResidual;
    private final float[] direction;

    /** A times the direction. */
    private final float[] product;

    private final double[] blockSums;
    private final float[][] lanes;

    private final Workers.Task weigh = this::weighRows;
    private final Workers.Task measure = overBlocks(this::measureRows);
    private final Workers.Task narrow = overBlocks(this::narrowRows);
    private final Workers.Task align = overBlocks(this::alignRows);
    private final Workers.Task turn = overBlocks(this::turnRows);
    private final Workers.Task multiply = overBlocks(this::multiplyRows);
    private final Workers.Task descend = overBlocks(this::descendRows);

    private double[] pressure = new double[0];
    private double[] source = new double[0];

    /** They bring the links and the residual near 1, where single precision has room, whatever the units. */
    private double linkScale;

    private double residualScale;
    private float factor;
    private int iterations;

    /** Works on some rows, and gives their part of a sum. */
    @FunctionalInterface
    private interface Block {
        double run(int from, int to, int thread);
    }

    public ConjugateGradients(Grid grid, double[] betaX, double[] betaY, Workers workers) {
        this.grid = grid;
        this.betaX = betaX;
        this.betaY = betaY;
        this.workers = workers;
        weights = new Weights(grid);
        multigrid = new Multigrid(grid, workers);
        matrix = new PoissonMatrix(grid);
        single = multigrid.matrix();
        exactResidual = grid.newField();
        direction = single.newField();
        product = single.newField();
        blockSums = new double[(grid.ny() + BLOCK_ROWS - 1) / BLOCK_ROWS];
        // Wide enough that two threads share no cache line.
        lanes = new float[workers.threads()][64];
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
    public void solve(double[] f, double[] p, double tolerance) {
        pressure = p;
        source = f;
        double error = exactError();
        double lastExact = error;
        double goal = Math.max(tolerance, ROUNDING * error);
        residualScale = 1 / error;
        sum(narrow);
        double alignment = 0;
        for (iterations = 0; error > goal; iterations++) {
            if (iterations == MOST_ITERATIONS) {
                throw new NoConvergence(iterations, error / goal);
            }
            multigrid.cycle();
            double earlier = alignment;
            alignment = sum(align);
            factor = iterations == 0 ? 0 : (float) (alignment / earlier);
            sum(turn);
            single.wrap(direction);
            factor = (float) (alignment / sum(multiply));
            error = rootMeanSquare(sum(descend)) / residualScale;
            if (Double.isNaN(error)) {
                throw new NoConvergence(iterations, lastExact / goal);
            }
            if (error < SINGLE_REACH * lastExact) {
                lastExact = exactError();
                // If the two disagree so near the goal, the pressure's own rounding is all that is left.
                error = lastExact > 2 * error && lastExact < ROUNDING_SLACK * goal ? 0 : lastExact;
                sum(narrow);
            }
        }
    }

    private double exactError() {
        matrix.wrap(pressure);
        return rootMeanSquare(sum(measure));
    }

    private double rootMeanSquare(double sumOfSquares) {
        return Math.sqrt(sumOfSquares / (grid.nx() * grid.ny()));
    }

    private Workers.Task overBlocks(Block block) {
        return (from, to, thread) -> {
            for (int k = from; k < to; k++) {
                blockSums[k] = block.run(k * BLOCK_ROWS, Math.min((k + 1) * BLOCK_ROWS, grid.ny()), thread);
            }
        };
    }

    private double sum(Workers.Task task) {
        multigrid.run(blockSums.length, task);
        double sum = 0;
        for (double blockSum : blockSums) {
            sum += blockSum;
        }
        return sum;
    }

    private void weighRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            Rows.weigh(matrix.linksX(), 1 / (grid.dx() * grid.dx()), betaX, weights.faces(), row, grid.nx());
            Rows.weigh(matrix.linksY(), 1 / (grid.dy() * grid.dy()), betaY, weights.cells(), row, grid.nx());
            narrow(linkScale, matrix.linksX(), row, single.linksX(), single.index(0, j));
            narrow(linkScale, matrix.linksY(), row, single.linksY(), single.index(0, j));
        }
    }

    private double measureRows(int from, int to, int thread) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            matrix.residual(pressure, -1, source, exactResidual, row);
            sum += squares(exactResidual, row, row + grid.nx());
        }
        return sum;
    }

    /** As two interleaved sums, so that the processor need not wait on one. The cell past the end is zero. */
    private static double squares(double[] field, int start, int end) {
        double even = 0;
        double odd = 0;
        for (int at = start; at < end; at += 2) {
            even += field[at] * field[at];
            odd += field[at + 1] * field[at + 1];
        }
        return even + odd;
    }

    private double narrowRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            narrow(residualScale, exactResidual, grid.index(0, j), multigrid.source(), single.index(0, j));
        }
        return 0;
    }

    private void narrow(double scale, double[] from, int row, float[] to, int toRow) {
        for (int i = 0, length = grid.nx(); i < length; i++) {
            to[toRow + i] = (float) (scale * from[row + i]);
        }
    }

    private double alignRows(int from, int to, int thread) {
        return dot(multigrid.source(), multigrid.solution(), from, to, thread);
    }

    private double turnRows(int from, int to, int thread) {
        combine(direction, multigrid.solution(), factor, iterations == 0 ? multigrid.solution() : direction, from, to);
        return 0;
    }

    private double multiplyRows(int from, int to, int thread) {
        single.multiply(direction, product, from, to);
        return dot(direction, product, from, to, thread);
    }

    private double descendRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            addToPressure(factor * linkScale / residualScale, single.index(0, j), grid.index(0, j));
        }
        float[] residual = multigrid.source();
        combine(residual, residual, -factor, product, from, to);
        return dot(residual, residual, from, to, thread);
    }

    private void addToPressure(double scale, int row, int toRow) {
        float[] from = direction;
        double[] to = pressure;
        for (int i = 0, length = grid.nx(); i < length; i++) {
            to[toRow + i] = Math.fma(scale, from[row + i], to[toRow + i]);
        }
    }

    /** out = x + b·y, on some rows. */
    private void combine(float[] out, float[] x, float b, float[] y, int from, int to) {
        FloatVector bs = broadcast(FLOATS, b);
        for (int at = bounded(single.index(0, from)), end = bounded(single.index(0, to)); at < end; at += LANES) {
            fromArray(FLOATS, y, at).fma(bs, fromArray(FLOATS, x, at)).intoArray(out, at);
        }
    }

    /** One of the two must be zero outside the cells. The lanes are added in order, which reduceLanes does not promise. */
    private double dot(float[] a, float[] b, int from, int to, int thread) {
        int end = bounded(single.index(0, to));
        for (int lane = 0; lane < FloatMatrix.WIDEST; lane += LANES) {
            FloatVector sums = broadcast(FLOATS, 0);
            for (int at = bounded(single.index(lane, from)); at < end; at += FloatMatrix.WIDEST) {
                sums = fromArray(FLOATS, a, at).fma(fromArray(FLOATS, b, at), sums);
            }
            sums.intoArray(lanes[thread], lane);
        }
        double sum = 0;
        for (int lane = 0; lane < FloatMatrix.WIDEST; lane++) {
            sum += lanes[thread][lane];
        }
        return sum;
    }
}
