package lamella.curvature;

import lamella.grid.Point;
import lamella.levelset.LevelSet;

/** A monotone cubic Hermite spline (x(s), y(s)) through nine points of a contour, and the signed distance to it. */
final class MonotoneSpline {
    private static final int POINTS = 9;
    private static final int PROJECTIONS = 3;

    /** The tangent is about 1 long, except at a point where both x and y turn back. */
    private static final double CUSP_SLOPE = 1e-6;

    private final InterfacePoints points;
    private final Coordinate x = new Coordinate();
    private final Coordinate y = new Coordinate();

    MonotoneSpline(LevelSet levelSet) {
        points = new InterfacePoints(levelSet, POINTS);
    }

    /** Fits the spline about one of the nearby crossings. False if its contour is too short. */
    boolean fit(NearbyCrossings nearby, int k) {
        if (!points.gather(nearby.crossing(k), nearby.x(k), nearby.y(k))) {
            return false;
        }
        for (int point = 0; point < POINTS; point++) {
            x.values[point] = points.x(point);
            y.values[point] = points.y(point);
        }
        x.fit(points);
        y.fit(points);
        return true;
    }

    boolean spans(int crossing) {
        return points.span(crossing);
    }

    /** Positive on the right of the spline, which is outside the body. */
    double signedDistance(double px, double py) {
        double s = nearestOnChords(px, py);
        double best = Double.POSITIVE_INFINITY;
        double side = 0;
        for (int pass = 0; pass < PROJECTIONS; pass++) {
            evaluate(s);
            double awayX = px - x.value;
            double awayY = py - y.value;
            double squared = awayX * awayX + awayY * awayY;
            if (!(squared < best)) {
                break;
            }
            best = squared;
            if (Math.abs(x.slope) + Math.abs(y.slope) < CUSP_SLOPE) {
                side = sideAtCusp(s, awayX, awayY);
                break;
            }
            side = awayX * y.slope - awayY * x.slope;
            s += (awayX * x.slope + awayY * y.slope) / (x.slope * x.slope + y.slope * y.slope);
        }
        return Math.copySign(Math.sqrt(best), side);
    }

    void draw(Sketch sketch) {
        points.draw(sketch);
        sketch.curve(points.arc(0), points.arc(POINTS - 1), s -> {
            evaluate(s);
            return new Point(x.value, y.value);
        });
    }

    /** There the tangent is rounding error, so the mean of the two chords stands in for it. */
    private double sideAtCusp(double s, double awayX, double awayY) {
        int point = 0;
        while (point < POINTS - 1 && 2 * s > points.arc(point) + points.arc(point + 1)) {
            point++;
        }
        int before = Math.max(point - 1, 0);
        int after = Math.min(point, POINTS - 2);
        return awayX * (y.chords[before] + y.chords[after]) - awayY * (x.chords[before] + x.chords[after]);
    }

    private double nearestOnChords(double px, double py) {
        double least = Double.POSITIVE_INFINITY;
        double nearest = 0;
        for (int k = 0; k < POINTS - 1; k++) {
            double awayX = px - x.values[k];
            double awayY = py - y.values[k];
            double along = awayX * x.chords[k] + awayY * y.chords[k];
            double length = points.arc(k + 1) - points.arc(k);
            double onChord = along < 0 ? 0 : along > length ? length : along;
            double squared = awayX * awayX + awayY * awayY - onChord * (2 * along - onChord);
            if (squared < least) {
                least = squared;
                nearest = points.arc(k) + onChord;
            }
        }
        return nearest;
    }

    private void evaluate(double s) {
        int piece = 0;
        while (piece < POINTS - 2 && s > points.arc(piece + 1)) {
            piece++;
        }
        x.evaluate(piece, s - points.arc(piece));
        y.evaluate(piece, s - points.arc(piece));
    }

    /** One coordinate as a cubic on each piece. */
    private static final class Coordinate {
        private final double[] values = new double[POINTS];
        private final double[] chords = new double[POINTS - 1];
        private final double[] slopes = new double[POINTS];
        private final double[] quadratic = new double[POINTS - 1];
        private final double[] cubic = new double[POINTS - 1];
        private double value;
        private double slope;

        /** Slopes of the parabola through three points, limited as by Fritsch and Carlson (SIAM J. Numer. Anal. 17). */
        void fit(InterfacePoints points) {
            for (int k = 0; k < POINTS - 1; k++) {
                chords[k] = (values[k + 1] - values[k]) / (points.arc(k + 1) - points.arc(k));
            }
            for (int k = 1; k < POINTS - 1; k++) {
                double share = (points.arc(k) - points.arc(k - 1)) / (points.arc(k + 1) - points.arc(k - 1));
                double parabola = chords[k - 1] + share * (chords[k] - chords[k - 1]);
                double most = 3 * Math.min(Math.abs(chords[k - 1]), Math.abs(chords[k]));
                slopes[k] = chords[k - 1] * chords[k] <= 0
                        ? 0
                        : Math.copySign(Math.min(Math.abs(parabola), most), parabola);
            }
            slopes[0] = endSlope(chords[0], slopes[1]);
            slopes[POINTS - 1] = endSlope(chords[POINTS - 2], slopes[POINTS - 2]);
            for (int k = 0; k < POINTS - 1; k++) {
                double perLength = 1 / (points.arc(k + 1) - points.arc(k));
                quadratic[k] = (3 * chords[k] - 2 * slopes[k] - slopes[k + 1]) * perLength;
                cubic[k] = (slopes[k] + slopes[k + 1] - 2 * chords[k]) * perLength * perLength;
            }
        }

        void evaluate(int piece, double s) {
            value = values[piece] + s * (slopes[piece] + s * (quadratic[piece] + s * cubic[piece]));
            slope = slopes[piece] + s * (2 * quadratic[piece] + 3 * s * cubic[piece]);
        }

        private static double endSlope(double chord, double innerSlope) {
            double parabola = 2 * chord - innerSlope;
            return parabola * chord > 0 ? parabola : 0;
        }
    }
}
