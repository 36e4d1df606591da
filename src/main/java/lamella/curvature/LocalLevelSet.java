package lamella.curvature;

import lamella.grid.Grid;
import lamella.levelset.LevelSet;

/** LM (Lervåg): CD-2 on the signed distance from the nine nodes to a spline through the nearest interface. */
final class LocalLevelSet implements CurvatureScheme {
    private final Grid grid;
    private final NearbyCrossings nearby;
    private final MonotoneSpline spline;
    private final double[] block = new double[NinePoints.COUNT];

    LocalLevelSet(LevelSet levelSet) {
        grid = levelSet.grid();
        nearby = new NearbyCrossings(levelSet);
        spline = new MonotoneSpline(levelSet);
    }

    @Override
    public double atNode(int i, int j) {
        nearby.collect(i, j, 1);
        int nearest = nearby.nearest(0, 0, NearbyCrossings.ANY);
        if (nearest < 0 || !spline.fit(nearby, nearest)) {
            return Double.NaN;
        }
        for (int k = 0; k < block.length; k++) {
            block[k] = spline.signedDistance(NinePoints.column(k) * grid.dx(), NinePoints.row(k) * grid.dy());
        }
        return NinePoints.curvature(block, i, grid);
    }

    @Override
    public String explain(Sketch sketch) {
        sketch.ninePointStencil();
        spline.draw(sketch);
        return "Central differences of the distance to a monotone spline through the nearest interface.";
    }
}
