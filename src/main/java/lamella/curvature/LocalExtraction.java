package lamella.curvature;

import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.levelset.LevelSet;

/**
 * LOLEX (Ervik, Lervåg and Munkejord, J. Comput. Phys. 257, 2014): bodies are labelled inside a small window about the
 * node, and CD-2 is applied to the nearest one's own level set. So a body that folds on itself counts as two.
 */
final class LocalExtraction implements CurvatureScheme {
    private static final int WINDOW_RADIUS = 4;
    private static final int NEAREST_BODY = 1;

    private final Grid grid;
    private final CutLinks links;
    private final NearbyCrossings nearby;
    private final WindowBody body;
    private final BodyLevelSet extracted;

    LocalExtraction(LevelSet levelSet) {
        grid = levelSet.grid();
        links = levelSet.crossings().links();
        nearby = new NearbyCrossings(levelSet);
        body = new WindowBody(levelSet, WINDOW_RADIUS);
        extracted = new BodyLevelSet(levelSet);
    }

    @Override
    public double atNode(int i, int j) {
        nearby.collect(i, j, 2);
        int nearest = nearby.nearest(0, 0, NearbyCrossings.ANY);
        if (nearest < 0) {
            return Double.NaN;
        }
        body.flood(i, j, insideColumn(nearest), insideRow(nearest));
        for (int k = 0; k < nearby.count(); k++) {
            if (k == nearest || body.contains(insideColumn(k), insideRow(k))) {
                nearby.setLabel(k, NEAREST_BODY);
            }
        }
        return extracted.rebuild(nearby, nearest) ? extracted.curvature(i) : Double.NaN;
    }

    @Override
    public String explain(Sketch sketch) {
        sketch.ninePointStencil();
        extracted.draw(sketch);
        return "Central differences of the level set of the nearest body in a 9 × 9 window.";
    }

    private int insideColumn(int k) {
        return (int) Math.round(nearby.x(k) / grid.dx() + links.stepX(nearby.crossing(k)) * toInside(k));
    }

    private int insideRow(int k) {
        return (int) Math.round(nearby.y(k) / grid.dy() + links.stepY(nearby.crossing(k)) * toInside(k));
    }

    /** Cells along its link from a nearby crossing to the node in the inner fluid. */
    private double toInside(int k) {
        int crossing = nearby.crossing(k);
        return (links.leavesBody(crossing) ? 0 : 1) - links.theta(crossing);
    }
}
