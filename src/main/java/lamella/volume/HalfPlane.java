package lamella.volume;

/**
 * The part ax + by < c of the unit square: the piecewise linear interface of one cell. Hot loops reuse one object.
 *
 * <p>Volumes are weighted by 1 + g(x − ½), where g is zero in a plane and the cell's width over its radius about an axis.
 */
final class HalfPlane {
    /** A normal along an axis is tilted by this much, which spares it cases of its own. */
    private static final double TILT = 1e-9;

    private static final int REFINEMENTS = 3;

    private double spanX;
    private double spanY;

    /** The weighted volume, for |a| + |b| near 1. */
    double volume(double a, double b, double c, double g) {
        double p = Math.abs(a) + TILT;
        double q = Math.abs(b) + TILT;
        // Mirrored so that the corner at the origin is the first to fill.
        double level = c - (a < 0 ? a : 0) - (b < 0 ? b : 0);
        double perP = 1 / p;
        double perQ = 1 / q;
        double left = clamp((level - q) * perP);
        double right = clamp(level * perP);
        double high = clamp((level - p * left) * perQ);
        double low = clamp((level - p * right) * perQ);
        spanX = right - left;
        spanY = high - low;
        double area = left + 0.5 * spanX * (high + low);
        double moment = 0.5 * left * left + spanX * (high * (2 * left + right) + low * (left + 2 * right)) * (1.0 / 6);
        return area + (a < 0 ? -g : g) * (moment - 0.5 * area);
    }

    /** The length of the line inside the square of the last {@link #volume}, if that has these sides. */
    double chord(double width, double height) {
        return Math.sqrt(spanX * spanX * width * width + spanY * spanY * height * height);
    }

    /** The c that gives a volume, for |a| + |b| = 1. */
    double level(double a, double b, double volume, double g) {
        double area = volume;
        double c = planarLevel(a, b, area);
        for (int pass = 0; g != 0 && pass < REFINEMENTS; pass++) {
            area = clamp(area + volume - volume(a, b, c, g));
            c = planarLevel(a, b, area);
        }
        return c;
    }

    /** Scardovelli and Zaleski, J. Comput. Phys. 164, 2000. */
    private static double planarLevel(double a, double b, double area) {
        double least = Math.abs(a) < Math.abs(b) ? Math.abs(a) : Math.abs(b);
        double most = 1 - least;
        double part = area < 0.5 ? area : 1 - area;
        double level = 2 * most * part < least ? Math.sqrt(2 * least * most * part) : most * part + 0.5 * least;
        return (area < 0.5 ? level : 1 - level) + (a < 0 ? a : 0) + (b < 0 ? b : 0);
    }

    static double clamp(double share) {
        return share < 0 ? 0 : share > 1 ? 1 : share;
    }
}
