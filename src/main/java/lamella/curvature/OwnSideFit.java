package lamella.curvature;

import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.levelset.LevelSet;

/**
 * Places a crossing, and finds κ there, from the nodes on its own side alone.
 *
 * <p>In a film under two cells thick, the node in the film holds the distance to the facing interface, which spoils
 * every scheme that reads it. The nodes behind the crossing hold the distance to their own.
 */
final class OwnSideFit implements CurvatureScheme {
    /** The window holds three layers of nodes behind the crossing. */
    private static final int WINDOW_RADIUS = 3;

    /** Nodes are weighted by a Gaussian of this width in cells, so that no ripple gets κ of the wrong sign. */
    private static final double WEIGHT_WIDTH = 1;

    /** Each pass cuts the error of the assumed radius by about (depth of the nodes)/(radius). */
    private static final int PASSES = 4;

    /** φ + kφ²/2 must not turn back within the window. In inverse cells. */
    private static final double GREATEST_INVERSE_RADIUS = 0.25;

    /** Arcs shrink toward the centre of curvature; this bounds the correction for it. */
    private static final double LEAST_STRETCH = 0.5;

    private final Grid grid;
    private final double[] phi;
    private final CutLinks links;
    private final NearbyCrossings nearby;
    private final WindowBody side;
    private final QuadraticFit fit = new QuadraticFit();
    /** Lengths in the fit are in this unit, from the link's first node. */
    private final double unit;

    private int crossing;
    private int nearest;
    private int ownEnd;
    private double theta;

    OwnSideFit(LevelSet levelSet) {
        grid = levelSet.grid();
        phi = levelSet.phi();
        links = levelSet.crossings().links();
        nearby = new NearbyCrossings(levelSet);
        side = new WindowBody(levelSet, WINDOW_RADIUS);
        unit = grid.maxSpacing();
    }

    /** The value at the nearest crossing, for display. */
    @Override
    public double atNode(int i, int j) {
        nearby.collect(i, j, 1);
        nearest = nearby.nearest(0, 0, NearbyCrossings.ANY);
        return nearest < 0 ? Double.NaN : curvatureAt(nearby.crossing(nearest));
    }

    @Override
    public double atCrossing(int link, Interpolation fromNodes) {
        return curvatureAt(link);
    }

    @Override
    public double theta(double usual) {
        return theta;
    }

    @Override
    public String explain(Sketch sketch) {
        double firstX = nearby.x(nearest) - links.theta(crossing) * linkX() * unit;
        double firstY = nearby.y(nearest) - links.theta(crossing) * linkY() * unit;
        for (int k = 0; k < side.count(); k++) {
            sketch.stencilNode(firstX + columnOf(k) * grid.dx(), firstY + rowOf(k) * grid.dy());
        }
        sketch.point(firstX + theta * linkX() * unit, firstY + theta * linkY() * unit);
        sketch.curve(-2, 2, s -> {
            Point on = onFittedCurve(s);
            return new Point(firstX + on.x() * unit, firstY + on.y() * unit);
        });
        return "A quadratic fit to the nodes behind the nearest crossing gives its place and curvature.";
    }

    private double curvatureAt(int link) {
        crossing = link;
        theta = links.theta(link);
        ownEnd = isKinkOutside() == links.leavesBody(link) ? 0 : 1;
        side.flood(links.column(link) + ownEnd * links.stepX(link), links.row(link) + ownEnd * links.stepY(link), 0, 0);
        double rough = fitAbout(Point.ZERO, 0);
        if (Double.isNaN(rough)) {
            return rough;
        }
        Point slope =
                new Point(fit.slopeX(theta * linkX(), theta * linkY()), fit.slopeY(theta * linkX(), theta * linkY()));
        double length = Math.max(slope.length(), Double.MIN_NORMAL);
        double planar = fitAbout(new Point(slope.x() / length, slope.y() / length), inverseRadius(rough)) / unit;
        double x = theta * linkX();
        double y = theta * linkY();
        return planar
                + NinePoints.aboutAxis(
                        fit.slopeX(x, y), fit.slopeY(x, y), links.column(link) + theta * links.stepX(link), grid);
    }

    /** κ in the fit's unit. The normal and 1/r of an earlier fit give each node's arc length; without them it is zero. */
    private double fitAbout(Point normal, double inverseRadius) {
        fit.clear();
        for (int k = 0; k < side.count(); k++) {
            double cellsX = columnOf(k) - theta * links.stepX(crossing);
            double cellsY = rowOf(k) - theta * links.stepY(crossing);
            double weight = Math.exp(-(cellsX * cellsX + cellsY * cellsY) / (2 * WEIGHT_WIDTH * WEIGHT_WIDTH));
            double across = (cellsY * grid.dy() * normal.x() - cellsX * grid.dx() * normal.y()) / unit;
            double depth = side.phi(k) / unit;
            double arc = across / Math.max(1 + inverseRadius * depth, LEAST_STRETCH);
            fit.add(columnOf(k) * grid.dx() / unit, rowOf(k) * grid.dy() / unit, arc, depth, weight);
        }
        if (!fit.solve()) {
            return Double.NaN;
        }

        double curvature = -inverseRadius;
        for (int pass = 0; pass < PASSES; pass++) {
            fit.assumeInverseRadius(inverseRadius(curvature));
            moveToZero();
            curvature = fit.curvature(theta * linkX(), theta * linkY());
        }
        return curvature;
    }

    private static double inverseRadius(double curvature) {
        return Math.max(-GREATEST_INVERSE_RADIUS, Math.min(-curvature, GREATEST_INVERSE_RADIUS));
    }

    /** φ has a ridge in a film of the outer fluid, and a valley in a ligament of the inner. The sharper one counts. */
    private boolean isKinkOutside() {
        int node = grid.index(links.column(crossing), links.row(crossing));
        int stride = grid.stride();
        double least = 0;
        double greatest = 0;
        for (int middle = node - 2 * stride; middle <= node + (2 + links.stepY(crossing)) * stride; middle += stride) {
            for (int at = middle - 2; at <= middle + 2 + links.stepX(crossing); at++) {
                double bend = (phi[at - 1] - 2 * phi[at] + phi[at + 1]) * grid.dy()
                        + (phi[at - stride] - 2 * phi[at] + phi[at + stride]) * grid.dx();
                least = bend < least ? bend : least;
                greatest = bend > greatest ? bend : greatest;
            }
        }
        return -least >= greatest;
    }

    /** One Newton step toward the fit's zero on the link. */
    private void moveToZero() {
        double x = theta * linkX();
        double y = theta * linkY();
        double slope = fit.slopeX(x, y) * linkX() + fit.slopeY(x, y) * linkY();
        if (slope != 0) {
            theta = Math.max(0, Math.min(theta - fit.value(x, y) / slope, 1));
        }
    }

    private Point onFittedCurve(double along) {
        double x = theta * linkX();
        double y = theta * linkY();
        Point slope = new Point(fit.slopeX(x, y), fit.slopeY(x, y));
        double normalX = slope.x() / slope.length();
        double normalY = slope.y() / slope.length();
        double out = 0.5 * fit.curvature(x, y) * along * along;
        return new Point(x - along * normalY + out * normalX, y + along * normalX + out * normalY);
    }

    private double linkX() {
        return links.stepX(crossing) * grid.dx() / unit;
    }

    private double linkY() {
        return links.stepY(crossing) * grid.dy() / unit;
    }

    private int columnOf(int k) {
        return side.column(k) + ownEnd * links.stepX(crossing);
    }

    private int rowOf(int k) {
        return side.row(k) + ownEnd * links.stepY(crossing);
    }
}
