package lamella.flow;

/**
 * Solves p[i−1] − (2 + λ)p[i] + p[i+1] = scale · f[i] along a row, periodic or mirrored at its ends.
 *
 * <p>With r + 1/r = 2 + λ the matrix factors into two recursions, y[i] = f[i] + r·y[i−1] one way and the same the
 * other way, so no elimination is stored.
 */
final class RowSolver {
    /** A term of a geometric series below this is lost in rounding. */
    private static final double NEGLIGIBLE = 1e-17;

    private final int length;
    private final boolean periodic;
    private final double scale;
    private final double ratio;
    private final int terms;
    private final double roundTrip;

    RowSolver(int length, boolean periodic, double lambda, double scale) {
        this.length = length;
        this.periodic = periodic;
        this.scale = scale;
        ratio = 2 / (2 + lambda + Math.sqrt(lambda * (4 + lambda)));
        terms = ratio == 1 ? length : (int) Math.min(length, 1 + StrictMath.log(NEGLIGIBLE) / StrictMath.log(ratio));
        roundTrip = StrictMath.pow(ratio, length);
    }

    void solve(double[] row, int first) {
        int last = first + length - 1;
        if (ratio == 1) {
            integrateTwice(row, first, last);
            return;
        }
        // Each recursion starts from the sum over all the row's periodic or mirror images.
        double before = periodic
                ? series(row, last, -1) / (1 - roundTrip)
                : (series(row, first, 1) + (terms < length ? 0 : roundTrip * series(row, last, -1)))
                        / (1 - roundTrip * roundTrip);
        recurse(row, first, 1, 1, before);
        double after = periodic ? series(row, first, 1) / (1 - roundTrip) : row[last] / (1 - ratio);
        recurse(row, last, -1, -ratio * scale, -ratio * scale * after);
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

    /** y[i] = factor · row[i] + r·y[i−1], four at a time, so that only one product in four waits on the last. */
    private void recurse(double[] row, int from, int step, double factor, double before) {
        double r = ratio;
        double r2 = r * r;
        double r3 = r2 * r;
        double r4 = r2 * r2;
        double y = before;
        int at = from;
        for (int left = length / 4; left > 0; left--, at += 4 * step) {
            double a = factor * row[at];
            double b = Math.fma(r, a, factor * row[at + step]);
            double c = Math.fma(r, b, factor * row[at + 2 * step]);
            double d = Math.fma(r, c, factor * row[at + 3 * step]);
            row[at] = Math.fma(r, y, a);
            row[at + step] = Math.fma(r2, y, b);
            row[at + 2 * step] = Math.fma(r3, y, c);
            y = Math.fma(r4, y, d);
            row[at + 3 * step] = y;
        }
        for (int left = length % 4; left > 0; left--, at += step) {
            y = Math.fma(r, y, factor * row[at]);
            row[at] = y;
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
