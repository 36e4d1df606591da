package lamella.simulation;

import java.util.function.DoubleUnaryOperator;
import lamella.scenario.Shape;

/** Signed distances to curves about the origin, negative inside or below. */
final class CurveDistance {
    private static final int BISECTIONS = 52;

    private CurveDistance() {}

    /** From a point in one quadrant, the distance along that quadrant's arc has a single minimum. */
    static double toEllipse(double a, double b, double x, double y) {
        double px = Math.abs(x);
        double py = Math.abs(y);
        // The arc as ((1 − t²)a, 2tb)/(1 + t²), which needs no sines.
        double t = zeroOf(0, 1, s -> {
            double cosine = (1 - s * s) / (1 + s * s);
            double sine = 2 * s / (1 + s * s);
            return (b * sine - py) * b * cosine - (a * cosine - px) * a * sine;
        });
        double distance = length(px - a * (1 - t * t) / (1 + t * t), py - b * 2 * t / (1 + t * t));
        return length(x / a, y / b) < 1 ? -distance : distance;
    }

    /** To y = amplitude · cos(2πx/wavelength). The nearest point lies in the same half wave as x. */
    static double toWave(double amplitude, double wavelength, double x, double y) {
        double k = 2 * Math.PI / wavelength;
        double px = Math.abs(Math.IEEEremainder(x, wavelength));
        double foot = zeroOf(
                0,
                0.5 * wavelength,
                s -> s - px - (amplitude * StrictMath.cos(k * s) - y) * amplitude * k * StrictMath.sin(k * s));
        double distance = length(px - foot, y - amplitude * StrictMath.cos(k * foot));
        return y < amplitude * StrictMath.cos(k * px) ? -distance : distance;
    }

    /** The slit points along +x. */
    static double toHorseshoe(Shape.Horseshoe shoe, double x, double y) {
        double half = 0.5 * shoe.gap();
        double py = Math.abs(y);
        double radius = length(x, py);
        double innerEnd = Math.sqrt(Math.max(0, shoe.innerRadius() * shoe.innerRadius() - half * half));
        double outerEnd = Math.sqrt(Math.max(0, shoe.outerRadius() * shoe.outerRadius() - half * half));
        double distance = length(x - Math.max(innerEnd, Math.min(x, outerEnd)), py - half);
        for (double rim : new double[] {shoe.innerRadius(), shoe.outerRadius()}) {
            if (x <= 0 || py * rim >= half * radius) {
                distance = Math.min(distance, Math.abs(radius - rim));
            }
        }
        boolean inside = radius > shoe.innerRadius() && radius < shoe.outerRadius() && (x <= 0 || py > half);
        return inside ? -distance : distance;
    }

    /** Where a function that goes from negative to positive changes sign; an end if it does not. */
    private static double zeroOf(double from, double to, DoubleUnaryOperator function) {
        double low = from;
        double high = to;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = 0.5 * (low + high);
            if (function.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return 0.5 * (low + high);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
