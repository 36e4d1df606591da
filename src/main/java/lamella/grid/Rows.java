package lamella.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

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
        for (int at = bounded(start), end = bounded(start + length); at < end; at += LANES) {
            fromArray(SPECIES, x, at).fma(as, fromArray(SPECIES, y, at).mul(bs)).intoArray(out, at);
        }
    }

    /** out = a·x + b·y + c·z + constant. */
    public static void combine(
            double[] out,
            double a,
            double[] x,
            double b,
            double[] y,
            double c,
            double[] z,
            double constant,
            int start,
            int length) {
        DoubleVector as = broadcast(SPECIES, a);
        DoubleVector bs = broadcast(SPECIES, b);
        DoubleVector cs = broadcast(SPECIES, c);
        DoubleVector constants = broadcast(SPECIES, constant);
        for (int at = bounded(start), end = bounded(start + length); at < end; at += LANES) {
            DoubleVector rest =
                    fromArray(SPECIES, y, at).fma(bs, fromArray(SPECIES, z, at).fma(cs, constants));
            fromArray(SPECIES, x, at).fma(as, rest).intoArray(out, at);
        }
    }

    /** The greatest magnitude in a row at least one vector long, or NaN if there is one. */
    public static double greatest(double[] field, int start, int length) {
        int last = start + length - LANES;
        DoubleVector most = fromArray(SPECIES, field, last).abs();
        for (int at = start; at < last; at += LANES) {
            // The JIT knows the class of a loaded vector, but needs a profile for one that the loop carries.
            most = fromArray(SPECIES, field, at).abs().max(most);
        }
        return broadcast(SPECIES, 0).max(most).reduceLanes(VectorOperators.MAX);
    }
}
