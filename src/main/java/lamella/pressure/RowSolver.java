package lamella.pressure;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Solves p[i−1] − (2 + λ)p[i] + p[i+1] = scale · f[i] along a row, periodic or mirrored at its ends.
 *
 * <p>With r + 1/r = 2 + λ the matrix factors into two recursions, y[i] = f[i] + r·y[i−1] one way and the same the
 * other way, so no elimination is stored. For vectors of L lanes, y[i] = Σ rᵐ f[i−m] + rᴸ y[i−L], with m below L.
 */
final class RowSolver {
    /** A term of a geometric series below this is lost in rounding. */
    private static final double NEGLIGIBLE = 1e-17;

    /** Where the row begins in the scratch space. */
    private static final int MARGIN = 2 * LANES;

    private final int length;
    private final boolean periodic;
    private final double scale;
    private final double ratio;
    private final double vectorRatio;
    private final int terms;
    private final double roundTrip;

    RowSolver(int length, boolean periodic, double lambda, double scale) {
        this.length = length;
        this.periodic = periodic;
        this.scale = scale;
        ratio = 2 / (2 + lambda + Math.sqrt(lambda * (4 + lambda)));
        vectorRatio = StrictMath.pow(ratio, LANES);
        terms = ratio == 1 ? length : (int) Math.min(length, 1 + StrictMath.log(NEGLIGIBLE) / StrictMath.log(ratio));
        roundTrip = StrictMath.pow(ratio, length);
    }

    static double[] scratch(int length) {
        return new double[length + 2 * MARGIN];
    }

    /** In place. It also overwrites a vector's length before the row, and the cell after it. */
    void solve(double[] field, int first, double[] scratch) {
        int last = first + length - 1;
        if (ratio == 1) {
            integrateTwice(field, first, last);
            return;
        }
        // Each recursion starts from the sum over all the row's periodic or mirror images, put just outside the row.
        Arrays.fill(field, first - LANES, first, 0);
        field[first - 1] = periodic
                ? series(field, last, -1) / (1 - roundTrip)
                : (series(field, first, 1) + (terms < length ? 0 : roundTrip * series(field, last, -1)))
                        / (1 - roundTrip * roundTrip);
        recurseRight(field, first, scratch);
        int end = MARGIN + length;
        Arrays.fill(scratch, end, end + LANES, 0);
        scratch[end] = periodic ? series(scratch, MARGIN, 1) / (1 - roundTrip) : scratch[end - 1] / (1 - ratio);
        recurseLeft(scratch, field, first);
    }

    /** Σ rᵐ row[from + m·step], as two interleaved sums so that the processor need not wait on one. */
    private double series(double[] row, int from, int step) {
        double squared = ratio * ratio;
        double even = terms % 2 == 1 ? row[from + (terms - 1) * step] : 0;
        double odd = 0;
        for (int m = (terms & -2) - 2; m >= 0; m -= 2) {
            even = Math.fma(even, squared, row[from + m * step]);
            odd = Math.fma(odd, squared, row[from + (m + 1) * step]);
        }
        return even + ratio * odd;
    }

    private void recurseRight(double[] field, int first, double[] scratch) {
        DoubleVector r = broadcast(SPECIES, ratio);
        DoubleVector carry = broadcast(SPECIES, vectorRatio);
        DoubleVector y = broadcast(SPECIES, 0);
        int earliest = bounded(first - LANES);
        for (int i = 0, end = bounded(length + 1); i < end; i += LANES) {
            DoubleVector sum = fromArray(SPECIES, field, earliest + i);
            for (int m = 1; m < LANES; m++) {
                sum = sum.fma(r, fromArray(SPECIES, field, earliest + i + m));
            }
            y = y.fma(carry, sum);
            y.intoArray(scratch, MARGIN - 1 + i);
        }
    }

    private void recurseLeft(double[] scratch, double[] field, int first) {
        DoubleVector r = broadcast(SPECIES, ratio);
        DoubleVector carry = broadcast(SPECIES, vectorRatio);
        DoubleVector factor = broadcast(SPECIES, -ratio * scale);
        DoubleVector y = broadcast(SPECIES, 0);
        int lowest = bounded(first - LANES + 1);
        for (int i = bounded(length); i >= 0; i -= LANES) {
            DoubleVector sum = fromArray(SPECIES, scratch, MARGIN + i);
            for (int m = 1; m < LANES; m++) {
                sum = sum.fma(r, fromArray(SPECIES, scratch, MARGIN + i - m));
            }
            y = y.fma(carry, sum);
            y.mul(factor).intoArray(field, lowest + i);
        }
    }

    /** λ = 0 is singular: the mean of f, which is rounding error, is dropped, and p starts from zero. */
    private void integrateTwice(double[] row, int first, int last) {
        double mean = 0;
        for (int at = first; at <= last; at++) {
            mean += row[at] / length;
        }
        double slope = 0;
        double p = 0;
        for (int at = first; at <= last; at++) {
            slope += scale * (row[at] - mean);
            row[at] = p;
            p += slope;
        }
        for (int at = first; periodic && at <= last; at++) {
            row[at] -= p * (at - first) / length;
        }
    }
}
