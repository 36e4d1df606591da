package lamella.pressure;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;
import lamella.grid.Halo;

/** A = −∇·(β∇) on one grid, as a conductance on each link. It is symmetric and positive semi-definite. */
final class PoissonMatrix {
    private final Grid grid;
    private final int stride;
    private final Halo halo;
    private final double[] linksX;
    private final double[] linksY;

    PoissonMatrix(Grid grid) {
        this.grid = grid;
        stride = grid.stride();
        halo = Halo.ofNodes(grid, 1);
        linksX = grid.newField();
        linksY = grid.newField();
    }

    /** The conductance of the link that ends at each node. Call {@link #complete} after setting them. */
    double[] linksX() {
        return linksX;
    }

    double[] linksY() {
        return linksY;
    }

    /** Closes the links at walls, and repeats them past periodic sides. */
    void complete() {
        int nx = grid.nx();
        int bottom = grid.index(0, 0);
        if (!grid.periodicY()) {
            Arrays.fill(linksY, bottom, bottom + nx, 0);
        }
        System.arraycopy(linksY, bottom, linksY, grid.index(0, grid.ny()), nx);
        for (int j = 0; j < grid.ny(); j++) {
            int row = grid.index(0, j);
            if (!grid.periodicX()) {
                linksX[row] = 0;
            }
            linksX[row + nx] = linksX[row];
        }
    }

    /** To be called before a field is multiplied. Links through walls are closed, so only periodic sides matter. */
    void wrap(double[] x) {
        if (grid.periodicX() || grid.periodicY()) {
            halo.fill(x);
        }
    }

    /** Sets a row of {@code out} to share·b − Ax. */
    void residual(double[] x, double share, double[] b, double[] out, int row) {
        DoubleVector shares = broadcast(SPECIES, share);
        int up = bounded(stride);
        for (int at = bounded(row), end = bounded(row + grid.nx()); at < end; at += LANES) {
            DoubleVector here = fromArray(SPECIES, x, at);
            DoubleVector sum = fromArray(SPECIES, x, at - 1)
                    .sub(here)
                    .fma(
                            fromArray(SPECIES, linksX, at),
                            fromArray(SPECIES, b, at).mul(shares));
            sum = fromArray(SPECIES, x, at + 1).sub(here).fma(fromArray(SPECIES, linksX, at + 1), sum);
            sum = fromArray(SPECIES, x, at - up).sub(here).fma(fromArray(SPECIES, linksY, at), sum);
            sum = fromArray(SPECIES, x, at + up).sub(here).fma(fromArray(SPECIES, linksY, at + up), sum);
            sum.intoArray(out, at);
        }
        clearOverrun(out, row);
    }

    private void clearOverrun(double[] field, int row) {
        broadcast(SPECIES, 0).intoArray(field, row + grid.nx());
    }
}
