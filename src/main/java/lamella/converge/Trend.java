package lamella.converge;

import java.util.function.DoubleUnaryOperator;

/**
 * What one number does over the three finest grids.
 *
 * <p>If f = f₀ + C hᵖ, its changes keep their sign and shrink, and their ratio gives the order p. The finest value is
 * then off by the last change over rᵖ − 1, where r is the ratio of the last two cell sizes (Richardson). Otherwise
 * nothing can be extrapolated, and there is neither order nor error.
 *
 * @param order NaN where it means nothing
 * @param error of the finest value; NaN with the order
 * @param uncertainty the error if there is one. Otherwise what a first-order method would have left to go after the
 *     larger of the two changes.
 */
record Trend(double order, double error, double uncertainty) {
    /** Roache's factor of safety for a study on three grids. */
    private static final double SAFETY = 1.25;

    /** The solver's own order. A higher observed one is luck, and would make the error look too small. */
    private static final double FORMAL_ORDER = 2;

    private static final double LEAST_ORDER = 0.5;
    private static final double MOST_ORDER = 5;

    /**
     * @param spacings three cell sizes, from coarse to fine
     * @param noise a change of this size is rounding, and has no order
     */
    static Trend of(double[] spacings, double[] values, double noise) {
        double earlier = values[1] - values[0];
        double later = values[2] - values[1];
        double ratio = spacings[1] / spacings[2];
        double order = Math.abs(later) > noise ? order(spacings, earlier / later) : Double.NaN;
        if (Double.isNaN(order)) {
            return new Trend(order, Double.NaN, Math.max(Math.abs(earlier), Math.abs(later)) / (ratio - 1));
        }
        double error = SAFETY * Math.abs(later) / (Math.pow(ratio, Math.min(order, FORMAL_ORDER)) - 1);
        return new Trend(order, error, error);
    }

    /** By bisection, since whole numbers of cells make the two ratios of cell size differ. */
    private static double order(double[] h, double shrinkage) {
        DoubleUnaryOperator expected = p -> (Math.pow(h[0] / h[1], p) - 1) / (1 - Math.pow(h[2] / h[1], p));
        double low = LEAST_ORDER;
        double high = MOST_ORDER;
        if (!(shrinkage >= expected.applyAsDouble(low) && shrinkage <= expected.applyAsDouble(high))) {
            return Double.NaN;
        }
        while (high - low > 1e-9) {
            double middle = (low + high) / 2;
            if (expected.applyAsDouble(middle) < shrinkage) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
