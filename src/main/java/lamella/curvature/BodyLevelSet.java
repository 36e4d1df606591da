package lamella.curvature;

import lamella.grid.Grid;
import lamella.levelset.LevelSet;

/**
 * One body's own level set on a 3 × 3 block: at each node, the signed distance to the nearest part of that body's
 * interface. Where the body faces itself this still has a kink.
 */
final class BodyLevelSet {
    private final Grid grid;
    private final MonotoneSpline nearest;
    private final MonotoneSpline facing;
    private final double[] block = new double[NinePoints.COUNT];
    private boolean facesItself;

    BodyLevelSet(LevelSet levelSet) {
        grid = levelSet.grid();
        nearest = new MonotoneSpline(levelSet);
        facing = new MonotoneSpline(levelSet);
    }

    /** Rebuilds it for the body of the nearby crossing {@code first}. False if a contour is too short. */
    boolean rebuild(NearbyCrossings nearby, int first) {
        facesItself = false;
        if (!nearest.fit(nearby, first)) {
            return false;
        }
        for (int k = 0; k < block.length; k++) {
            double x = NinePoints.column(k) * grid.dx();
            double y = NinePoints.row(k) * grid.dy();
            int own = nearby.nearest(x, y, nearby.label(first));
            MonotoneSpline spline = nearest.spans(nearby.crossing(own)) ? nearest : facing;
            if (spline == facing && !(facesItself && facing.spans(nearby.crossing(own)))) {
                facesItself = facing.fit(nearby, own);
                if (!facesItself) {
                    return false;
                }
            }
            block[k] = spline.signedDistance(x, y);
        }
        return true;
    }

    /** The body's level set at the block's centre. */
    double distance() {
        return block[NinePoints.CENTRE];
    }

    double curvature(int column) {
        return NinePoints.curvature(block, column, grid);
    }

    void draw(Sketch sketch) {
        nearest.draw(sketch);
        if (facesItself) {
            facing.draw(sketch);
        }
    }
}
