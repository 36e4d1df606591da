package lamella.curvature;

import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.levelset.LevelSet;

/**
 * MLM (Macklin and Lowengrub, J. Comput. Phys. 215, 2006): κ at a crossing from least-squares quadratics x(s), y(s)
 * through five points of the interface.
 *
 * <p>The curve is held to the middle point. A free fit gives a zigzag the wrong sign of κ, and the film then ripples.
 */
final class LeastSquaresCurve implements CurvatureScheme {
    private final Grid grid;
    private final CutLinks links;
    private final NearbyCrossings nearby;
    private final InterfacePoints points;
    private double slopeX;
    private double slopeY;
    private double bendX;
    private double bendY;

    LeastSquaresCurve(LevelSet levelSet) {
        grid = levelSet.grid();
        links = levelSet.crossings().links();
        nearby = new NearbyCrossings(levelSet);
        points = new InterfacePoints(levelSet, 5);
    }

    /** The value at the nearest crossing, for display. */
    @Override
    public double atNode(int i, int j) {
        nearby.collect(i, j, 1);
        int nearest = nearby.nearest(0, 0, NearbyCrossings.ANY);
        return nearest < 0 ? Double.NaN : fit(nearby.crossing(nearest), nearby.x(nearest), nearby.y(nearest));
    }

    @Override
    public double atCrossing(int crossing, Interpolation fromNodes) {
        return fit(crossing, 0, 0);
    }

    @Override
    public String explain(Sketch sketch) {
        double x = points.x(points.middle());
        double y = points.y(points.middle());
        points.draw(sketch);
        sketch.curve(
                points.arc(0),
                points.arc(points.count() - 1),
                s -> new Point(x + s * (slopeX + s * bendX), y + s * (slopeY + s * bendY)));
        return "The curvature of a least-squares quadratic through five points about the nearest crossing.";
    }

    private double fit(int crossing, double x, double y) {
        if (!points.gather(crossing, x, y)) {
            return Double.NaN;
        }
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double xs = 0;
        double xs2 = 0;
        double ys = 0;
        double ys2 = 0;
        for (int k = 0; k < points.count(); k++) {
            double s = points.arc(k);
            s2 += s * s;
            s3 += s * s * s;
            s4 += s * s * s * s;
            xs += (points.x(k) - x) * s;
            xs2 += (points.x(k) - x) * s * s;
            ys += (points.y(k) - y) * s;
            ys2 += (points.y(k) - y) * s * s;
        }
        double determinant = s2 * s4 - s3 * s3;
        slopeX = (xs * s4 - xs2 * s3) / determinant;
        slopeY = (ys * s4 - ys2 * s3) / determinant;
        bendX = (xs2 * s2 - xs * s3) / determinant;
        bendY = (ys2 * s2 - ys * s3) / determinant;
        double squaredSpeed = slopeX * slopeX + slopeY * slopeY;
        return 2 * (slopeY * bendX - slopeX * bendY) / (squaredSpeed * Math.sqrt(squaredSpeed))
                + NinePoints.aboutAxis(slopeY, -slopeX, links.cellX(crossing), grid);
    }
}
