package lamella.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Vector arithmetic on a row of a field. */
public final class Rows {
    private Rows() {}

    /** A scratch row that kernels may overrun. */
    public static double[] buffer(Grid grid) {
        return new double[grid.stride()];
    }

    /** One scratch row for each thread. */
    public static double[][] buffers(Grid grid, Workers workers) {
        return new double[workers.threads()][grid.stride()];
    }

    /** out = a·x + b·y, where the three fields share their layout. */
    public static void combine(double[] out, double a, double[] x, double b, double[] y, int start, int length) {
        DoubleVector as = broadcast(SPECIES, a);
        DoubleVector bs = broadcast(SPECIES, b);
        for (int at = start; at < start + length; at += LANES) {
            fromArray(SPECIES, x, at).fma(as, fromArray(SPECIES, y, at).mul(bs)).intoArray(out, at);
        }
    }

    /** out = a·x + b·y + c·row, where {@code row} is a scratch row. */
    public static void combine(
            double[] out, double a, double[] x, double b, double[] y, double c, double[] row, int start, int length) {
        DoubleVector as = broadcast(SPECIES, a);
        DoubleVector bs = broadcast(SPECIES, b);
        DoubleVector cs = broadcast(SPECIES, c);
        for (int i = 0; i < length; i += LANES) {
            int at = start + i;
            fromArray(SPECIES, x, at)
                    .fma(
                            as,
                            fromArray(SPECIES, y, at)
                                    .fma(bs, fromArray(SPECIES, row, i).mul(cs)))
                    .intoArray(out, at);
        }
    }

    /** Adds a·x to a scratch row. */
    public static void add(double[] row, double a, double[] x, int start, int length) {
        DoubleVector as = broadcast(SPECIES, a);
        for (int i = 0; i < length; i += LANES) {
            fromArray(SPECIES, x, start + i).fma(as, fromArray(SPECIES, row, i)).intoArray(row, i);
        }
    }

    /** The greatest magnitude in a row at least one vector long, or NaN if there is one. */
    public static double greatest(double[] field, int start, int length) {
        int last = start + length - LANES;
        DoubleVector most = fromArray(SPECIES, field, last).abs();
        for (int at = start; at < last; at += LANES) {
            most = most.max(fromArray(SPECIES, field, at).abs());
        }
        return most.reduceLanes(VectorOperators.MAX);
    }
}
