package lamella.pressure;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static lamella.grid.Simd.FLOATS;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * Between two levels of the {@link Multigrid}: restriction sums a coarse cell's fine ones, and prolongation adds its value
 * to each. A shift is 1 along an axis whose cells are joined two by two, and else 0.
 */
record Transfer(FloatMatrix fine, FloatMatrix coarse, int shiftX, int shiftY) {
    private static final int LANES = FLOATS.length();
    private static final VectorShuffle<Float> EVEN_LANES = VectorShuffle.fromOp(FLOATS, lane -> (2 * lane) % LANES);
    private static final VectorShuffle<Float> EACH_TWICE = VectorShuffle.fromOp(FLOATS, lane -> lane / 2);
    private static final VectorMask<Float> UPPER_HALF = VectorMask.fromLong(FLOATS, -1L << (LANES / 2));

    /** Sets some coarse rows. What lands past their ends is finite, and counts for nothing. */
    void restrict(float[] residual, float[] out, int from, int to) {
        int nx = fine.nx();
        // An odd cell out is paired with the one past the end.
        for (int j = from << shiftY; (nx & shiftX) == 1 && j < Math.min(to << shiftY, fine.ny()); j++) {
            residual[fine.index(nx, j)] = 0;
        }
        if (shiftX == 1) {
            sumPairs(residual, out, from, to);
        }
        for (int j = from; shiftX == 0 && j < to; j++) {
            int row = fine.index(0, j << shiftY);
            FloatRows.combine(out, coarse.index(0, j), residual, row, secondRow(j), residual, row + fine.stride(), nx);
        }
    }

    /** Adds to some fine rows. */
    void prolong(float[] correction, float[] out, int from, int to) {
        if (shiftX == 1) {
            addToPairs(correction, out, from, to);
        }
        for (int j = from; shiftX == 0 && j < to; j++) {
            int row = fine.index(0, j);
            FloatRows.combine(out, row, out, row, 1, correction, coarse.index(0, j >> shiftY), fine.nx());
        }
    }

    /** 1 if a coarse row has two fine ones, and else 0. */
    int secondRow(int coarseJ) {
        return 2 * coarseJ + 1 < fine.ny() ? shiftY : 0;
    }

    private void sumPairs(float[] x, float[] out, int from, int to) {
        int up = bounded(fine.stride());
        for (int j = from; j < to; j++) {
            FloatVector second = broadcast(FLOATS, (float) secondRow(j));
            int row = bounded(fine.index(0, j << shiftY));
            int coarseRow = bounded(coarse.index(0, j));
            for (int i = 0, end = bounded(coarse.nx()); i < end; i += LANES) {
                int low = row + 2 * i;
                int high = low + LANES;
                FloatVector lower = fromArray(FLOATS, x, low + up)
                        .add(fromArray(FLOATS, x, low + up + 1))
                        .fma(second, fromArray(FLOATS, x, low).add(fromArray(FLOATS, x, low + 1)));
                FloatVector upper = fromArray(FLOATS, x, high + up)
                        .add(fromArray(FLOATS, x, high + up + 1))
                        .fma(second, fromArray(FLOATS, x, high).add(fromArray(FLOATS, x, high + 1)));
                lower.rearrange(EVEN_LANES)
                        .blend(upper.rearrange(EVEN_LANES), UPPER_HALF)
                        .intoArray(out, coarseRow + i);
            }
        }
    }

    private void addToPairs(float[] x, float[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            int row = bounded(fine.index(0, j));
            int coarseRow = bounded(coarse.index(0, j >> shiftY));
            for (int i = 0, end = bounded(fine.nx()); i < end; i += LANES) {
                fromArray(FLOATS, x, coarseRow + (i >> 1))
                        .rearrange(EACH_TWICE)
                        .add(fromArray(FLOATS, out, row + i))
                        .intoArray(out, row + i);
            }
        }
    }
}
