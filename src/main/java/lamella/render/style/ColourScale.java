package lamella.render.style;

/**
 * The values that the colour bar spans. Values past an end take that end's colour.
 *
 * @param stretched whether values near zero get more of the colours, by an inverse hyperbolic sine. A film's pressure
 *     then shows beside a Laplace jump ten times its size.
 */
public record ColourScale(double min, double max, boolean stretched) {
    /** A stretched scale is linear below its reach over this, and logarithmic above. */
    private static final double STRETCH = 30;

    public ColourScale {
        if (!(min < max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException("a colour range needs finite limits, the lower below the upper");
        }
    }

    public static ColourScale linear(double min, double max) {
        return new ColourScale(min, max, false);
    }

    /** Where a value stands along the colour bar, from 0 to 1. */
    public double fraction(double value) {
        return (signed(value) - signed(min)) / (signed(max) - signed(min));
    }

    /** The value at a fraction of the colour bar. */
    public double valueAt(double fraction) {
        double signed = signed(min) + fraction * (signed(max) - signed(min));
        return reach() * (stretched ? Math.sinh(signed * asinh(STRETCH)) / STRETCH : signed);
    }

    /** The value between −1 and 1, such that zero stays zero. */
    public double signed(double value) {
        double relative = Math.max(min, Math.min(max, value)) / reach();
        return stretched ? asinh(STRETCH * relative) / asinh(STRETCH) : relative;
    }

    public double reach() {
        return Math.max(Math.abs(min), Math.abs(max));
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }
}
