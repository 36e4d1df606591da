package lamella.pressure;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static lamella.grid.Simd.FLOATS;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.FloatVector;

/** Vector arithmetic on whole rows of a {@link FloatMatrix}'s fields. */
final class FloatRows {
    private static final int LANES = FLOATS.length();

    private FloatRows() {}

    /** out = x + b·y. Each array is followed by where the cells start in it. */
    static void combine(float[] out, int start, float[] x, int xStart, float b, float[] y, int yStart, int length) {
        FloatVector bs = broadcast(FLOATS, b);
        for (int i = 0, end = bounded(length); i < end; i += LANES) {
            fromArray(FLOATS, y, bounded(yStart) + i)
                    .fma(bs, fromArray(FLOATS, x, bounded(xStart) + i))
                    .intoArray(out, bounded(start) + i);
        }
    }

    /** One of the two must be zero outside the cells. The lanes are added in order, which reduceLanes does not promise. */
    static double dot(float[] a, float[] b, int start, int length, float[] lanes) {
        int end = bounded(start + length);
        for (int lane = 0; lane < FloatMatrix.WIDEST; lane += LANES) {
            FloatVector sums = broadcast(FLOATS, 0);
            for (int at = bounded(start + lane); at < end; at += FloatMatrix.WIDEST) {
                sums = fromArray(FLOATS, a, at).fma(fromArray(FLOATS, b, at), sums);
            }
            sums.intoArray(lanes, lane);
        }
        double sum = 0;
        for (int lane = 0; lane < FloatMatrix.WIDEST; lane++) {
            sum += lanes[lane];
        }
        return sum;
    }
}
