package lamella.pressure;

import java.util.Arrays;
import lamella.grid.Grid;
import lamella.grid.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One level of a symmetric V-cycle, with the coarser ones below it: the preconditioner of {@link ConjugateGradients}.
 *
 * <p>Cells are joined two by two, and an odd one out stays single, so any cell counts do. A coarse link conducts as
 * the fine links across it do, over its greater length; that keeps a density jump sharp on every level. Where cells
 * are far from square, only their short side is coarsened. Jacobi smoothing gives the same bits on any thread count.
 */
final class Multigrid {
    /** Chebyshev weights of two Jacobi steps, for the eigenvalues of D⁻¹A from 1/2 to 2. */
    private static final double LIGHT_WEIGHT = 1 / (1.25 + 0.75 / Math.sqrt(2));

    private static final double HEAVY_WEIGHT = 1 / (1.25 - 0.75 / Math.sqrt(2));

    /** Below this many cells a pass is shorter than a barrier. */
    private static final int LEAST_PARALLEL_CELLS = 4000;

    private final Grid grid;
    private final Workers workers;
    private final PoissonMatrix matrix;
    private final @Nullable Multigrid coarser;
    private final int shiftX;
    private final int shiftY;
    private final double[] shorteningX;
    private final double[] shorteningY;
    private final double[] source;
    private final double[] solution;
    private final double[] scratch;
    private final Workers.Task firstStep = this::firstStepRows;
    private final Workers.Task secondStep = this::secondStepRows;
    private final Workers.Task restriction = this::restrictRows;
    private final Workers.Task prolongation = this::prolongRows;
    private final Workers.Task thirdStep = this::thirdStepRows;
    private final Workers.Task fourthStep = this::fourthStepRows;

    Multigrid(Grid grid, Workers workers) {
        this(grid, workers, CellWidths.even(grid.nx()), CellWidths.even(grid.ny()));
    }

    private Multigrid(Grid grid, Workers workers, CellWidths columns, CellWidths rows) {
        this.grid = grid;
        this.workers = workers;
        matrix = new PoissonMatrix(grid);
        source = grid.newField();
        solution = grid.newField();
        scratch = grid.newField();
        shiftX = grid.nx() > 1 && (grid.ny() == 1 || grid.dx() < Math.sqrt(2) * grid.dy()) ? 1 : 0;
        shiftY = grid.ny() > 1 && (grid.nx() == 1 || grid.dy() < Math.sqrt(2) * grid.dx()) ? 1 : 0;
        Grid coarse = new Grid(
                (grid.nx() + shiftX) >> shiftX,
                (grid.ny() + shiftY) >> shiftY,
                grid.x0(),
                grid.y0(),
                grid.dx() * (1 + shiftX),
                grid.dy() * (1 + shiftY),
                grid.periodicX(),
                grid.periodicY());
        coarser = coarse.nx() * coarse.ny() > 1
                ? new Multigrid(coarse, workers, columns.joined(shiftX), rows.joined(shiftY))
                : null;
        shorteningX = columns.linkRatios(shiftX);
        shorteningY = rows.linkRatios(shiftY);
    }

    PoissonMatrix matrix() {
        return matrix;
    }

    /** The b of Ax = b. */
    double[] source() {
        return source;
    }

    double[] solution() {
        return solution;
    }

    /** To be called when the links of {@link #matrix} have been set. */
    void update() {
        matrix.complete();
        if (coarser != null) {
            for (int j = 0; j < coarser.grid.ny(); j++) {
                coarsenLinks(coarser, j);
            }
            coarser.update();
        }
    }

    /** Approximates the solution, from zero. */
    void cycle() {
        run(grid.ny(), firstStep);
        matrix.wrap(scratch);
        run(grid.ny(), secondStep);
        matrix.wrap(solution);
        if (coarser != null) {
            run(coarser.grid.ny(), restriction);
            coarser.cycle();
            run(grid.ny(), prolongation);
            matrix.wrap(solution);
        }
        run(grid.ny(), thirdStep);
        matrix.wrap(scratch);
        run(grid.ny(), fourthStep);
    }

    private void run(int rows, Workers.Task task) {
        if (grid.nx() * grid.ny() < LEAST_PARALLEL_CELLS) {
            task.run(0, rows, 0);
        } else {
            workers.run(rows, task);
        }
    }

    private void firstStepRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            matrix.relax(0, source, HEAVY_WEIGHT, source, scratch, grid.index(0, j));
        }
    }

    private void secondStepRows(int from, int to, int thread) {
        smooth(scratch, LIGHT_WEIGHT, solution, from, to);
    }

    private void thirdStepRows(int from, int to, int thread) {
        smooth(solution, LIGHT_WEIGHT, scratch, from, to);
    }

    private void fourthStepRows(int from, int to, int thread) {
        smooth(scratch, HEAVY_WEIGHT, solution, from, to);
    }

    private void smooth(double[] x, double weight, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            matrix.residual(x, 1, source, out, row);
            matrix.relax(1, x, weight, out, out, row);
        }
    }

    private void restrictRows(int from, int to, int thread) {
        for (int coarseJ = from; coarser != null && coarseJ < to; coarseJ++) {
            int coarseRow = coarser.grid.index(0, coarseJ);
            Arrays.fill(coarser.source, coarseRow, coarseRow + coarser.grid.nx(), 0);
            for (int j = coarseJ << shiftY; j < Math.min((coarseJ + 1) << shiftY, grid.ny()); j++) {
                matrix.residual(solution, 1, source, scratch, grid.index(0, j));
                gather(scratch, grid.index(0, j), coarser.source, coarseRow, coarser.grid.nx());
            }
        }
    }

    /** An odd cell out is paired with the zero past the row's end. */
    private void gather(double[] fine, int fineRow, double[] coarse, int coarseRow, int length) {
        for (int i = 0; i < length; i++) {
            coarse[coarseRow + i] +=
                    shiftX == 0 ? fine[fineRow + i] : fine[fineRow + 2 * i] + fine[fineRow + 2 * i + 1];
        }
    }

    private void prolongRows(int from, int to, int thread) {
        for (int j = from; coarser != null && j < to; j++) {
            spread(coarser.solution, coarser.grid.index(0, j >> shiftY), grid.index(0, j));
        }
    }

    private void spread(double[] coarse, int coarseRow, int row) {
        int length = grid.nx();
        for (int i = 0; i < length; i++) {
            solution[row + i] += coarse[coarseRow + (i >> shiftX)];
        }
    }

    private void coarsenLinks(Multigrid coarse, int coarseJ) {
        double[] fineX = matrix.linksX();
        double[] fineY = matrix.linksY();
        int row = grid.index(0, coarseJ << shiftY);
        int coarseRow = coarse.grid.index(0, coarseJ);
        boolean twoRows = shiftY == 1 && 2 * coarseJ + 1 < grid.ny();
        for (int i = 0; i < coarse.grid.nx(); i++) {
            int at = row + (i << shiftX);
            boolean twoColumns = shiftX == 1 && 2 * i + 1 < grid.nx();
            coarse.matrix.linksX()[coarseRow + i] =
                    (fineX[at] + (twoRows ? fineX[at + grid.stride()] : 0)) * shorteningX[i];
            coarse.matrix.linksY()[coarseRow + i] =
                    (fineY[at] + (twoColumns ? fineY[at + 1] : 0)) * shorteningY[coarseJ];
        }
    }
}
