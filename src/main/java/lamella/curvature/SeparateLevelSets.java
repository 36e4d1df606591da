package lamella.curvature;

import lamella.levelset.Bodies;
import lamella.levelset.LevelSet;

/**
 * SLM (Salac and Lu): CD-2 on each body's own level set, and between two bodies the mean κ = (κ₁φ₂ + κ₂φ₁)/(φ₁ + φ₂).
 *
 * <p>It cannot mend a kink that one body makes with itself.
 */
final class SeparateLevelSets implements CurvatureScheme {
    /** A second body is close if it lies within this many cells more than the first. */
    private static final double CLOSE_CELLS = 2.5;

    private final Bodies bodies;
    private final NearbyCrossings nearby;
    private final BodyLevelSet first;
    private final BodyLevelSet second;
    private boolean betweenBodies;

    SeparateLevelSets(LevelSet levelSet, Bodies bodies) {
        this.bodies = bodies;
        nearby = new NearbyCrossings(levelSet);
        first = new BodyLevelSet(levelSet);
        second = new BodyLevelSet(levelSet);
    }

    @Override
    public double atNode(int i, int j) {
        nearby.collect(i, j, CLOSE_CELLS);
        for (int k = 0; k < nearby.count(); k++) {
            nearby.setLabel(k, bodies.of(nearby.crossing(k)));
        }
        int nearest = nearby.nearest(0, 0, NearbyCrossings.ANY);
        if (nearest < 0 || !first.rebuild(nearby, nearest)) {
            return Double.NaN;
        }
        // Inside a body the other's weight would be negative, so that body's own curvature stands.
        int other = first.distance() > 0 ? nearby.nearestApartFrom(nearby.label(nearest)) : -1;
        betweenBodies = other >= 0 && second.rebuild(nearby, other);
        if (!betweenBodies) {
            return first.curvature(i);
        }
        double toSecond = Math.max(second.distance(), 0);
        return (first.curvature(i) * toSecond + second.curvature(i) * first.distance()) / (first.distance() + toSecond);
    }

    @Override
    public String explain(Sketch sketch) {
        sketch.ninePointStencil();
        first.draw(sketch);
        if (!betweenBodies) {
            return "Central differences of the nearest body's own level set.";
        }
        second.draw(sketch);
        return "Central differences of each body's own level set, averaged with more weight on the nearer.";
    }
}
