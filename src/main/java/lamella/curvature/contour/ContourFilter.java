package lamella.curvature.contour;

import java.util.BitSet;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Weights;
import lamella.levelset.Crossings;
import lamella.levelset.LevelSet;

/**
 * Makes κ along each contour a force that the interface can answer. With G = (1 − w²∂²/∂s²)⁻³ and w under a cell,
 *
 * <pre>
 * κ′ = κ − (1 − G)²κ + G′(κ_p − κ)
 * </pre>
 *
 * The second term takes out waves of a few cells, whose force would drive currents that nothing stops. In the third, G′
 * is wider and κ_p is the polygon's turning angle over its length. Those angles add up exactly, so ripples in φ cannot pass
 * for long waves and damp them. It is left out near kinks, where the scheme alone decides.
 */
public final class ContourFilter {
    /** A closed contour is unrolled past each end by about this many widths of G′, over which that dies away. */
    private static final double OVERLAP = 20;

    private static final int PASSES = 3;

    /** w in square cells, and the width of G′ in w. */
    private static final double WIDTH = 0.55;

    private static final double WIDER = 2.5;

    /** In w. A shorter side has no direction. */
    private static final double SHORTEST = 1e-6;

    private final Grid grid;
    private final double[] phi;
    private final Crossings crossings;
    private final CutLinks links;
    private final double width;
    private final int closedOverlap;
    private final BitSet done = new BitSet();
    private int[] order = new int[0];
    private double[] sides = new double[0];
    private double[] ripples = new double[0];
    private double[] smooth = new double[0];
    private double[] factors = new double[0];
    private double[] perPivots = new double[0];
    private double[] excess = new double[0];
    private double[] weights = new double[0];
    private double[] masses = new double[0];
    private int count;

    public ContourFilter(LevelSet levelSet) {
        crossings = levelSet.crossings();
        links = crossings.links();
        grid = levelSet.grid();
        phi = levelSet.phi();
        // Long cells resolve short waves along one axis that they cannot move along the other, so w is wider there.
        width = grid.maxSpacing() - (1 - WIDTH) * grid.minSpacing() * grid.minSpacing() / grid.maxSpacing();
        closedOverlap = (int) (OVERLAP * WIDER * width / grid.minSpacing());
    }

    /** {@code inPlane} is each crossing's κ without the part about an axis, and NaN near a kink. */
    public void apply(double[] inPlane) {
        if (order.length < links.count() + 2 * closedOverlap) {
            order = new int[2 * (links.count() + closedOverlap)];
            sides = new double[order.length];
            ripples = new double[order.length];
            smooth = new double[order.length];
            factors = new double[order.length];
            perPivots = new double[order.length];
            excess = new double[order.length];
            weights = new double[order.length];
            masses = new double[order.length];
        }
        done.clear();
        for (int link = 0; link < links.count(); link = done.nextClearBit(link)) {
            int first = crossings.firstOfContour(link);
            int overlap = crossings.previous(first) == Crossings.NONE ? 0 : closedOverlap;
            unroll(first, overlap);
            measure(inPlane);
            filter();
            for (int k = overlap; k < count - overlap; k++) {
                links.setCurvature(order[k], links.curvature(order[k]) - ripples[k] + excess[k]);
            }
        }
    }

    private void unroll(int first, int overlap) {
        int end = overlap;
        for (int link = first; link != Crossings.NONE && !done.get(link); link = crossings.next(link)) {
            done.set(link);
            order[end++] = link;
        }
        for (int k = 0; k < overlap; k++) {
            order[end + k] = crossings.next(order[end + k - 1]);
            order[overlap - 1 - k] = crossings.previous(order[overlap - k]);
        }
        count = end + overlap;
    }

    /** Finds the sides in units of w, κ, and κ_p − κ. */
    private void measure(double[] inPlane) {
        int previous = crossings.previous(order[0]);
        double beforeX =
                previous == Crossings.NONE ? -toWallX(order[0]) : crossings.offsetX(previous, order[0]) / width;
        double beforeY =
                previous == Crossings.NONE ? -toWallY(order[0]) : crossings.offsetY(previous, order[0]) / width;
        double before = Math.sqrt(beforeX * beforeX + beforeY * beforeY) + SHORTEST;
        double miss = miss(order[0]);
        double tiltBefore = previous == Crossings.NONE ? 0 : (miss - miss(previous)) / before;
        beforeX /= before;
        beforeY /= before;
        for (int k = 0; k < count; k++) {
            int link = order[k];
            int next = crossings.next(link);
            double x = next == Crossings.NONE ? toWallX(link) : crossings.offsetX(link, next) / width;
            double y = next == Crossings.NONE ? toWallY(link) : crossings.offsetY(link, next) / width;
            double side = Math.sqrt(x * x + y * y);
            x = side < SHORTEST ? beforeX : x / side;
            y = side < SHORTEST ? beforeY : y / side;
            sides[k] = side + SHORTEST;
            double ahead = next == Crossings.NONE ? miss : miss(next);
            double tilt = side < SHORTEST ? tiltBefore : (ahead - miss) / side;
            double bend = inPlane[link] * width;
            double sine = beforeX * y - beforeY * x;
            double turn = sine * (1 + sine * sine * (1.0 / 6 + 0.075 * sine * sine)) + tilt - tiltBefore;
            boolean nearKink = Double.isNaN(
                    bend + inPlane[order[Math.max(k - 1, 0)]] + inPlane[order[Math.min(k + 1, count - 1)]]);
            excess[k] = nearKink
                    ? 0
                    : -(2 * turn + bend * (arc(before, bend) + arc(sides[k], bend))) / ((before + sides[k]) * width);
            ripples[k] = links.curvature(link);
            weights[k] = Weights.of(grid, links.cellX(link));
            masses[k] = 0.5 * (before + sides[k]) * weights[k];
            before = sides[k];
            miss = ahead;
            tiltBefore = tilt;
            beforeX = x;
            beforeY = y;
        }
    }

    /** How far a crossing lies outside the interface, in units of w, by a cubic through the four nodes on its line. */
    private double miss(int link) {
        int node = grid.index(links.column(link), links.row(link));
        int step = links.isAlongX(link) ? 1 : grid.stride();
        double t = links.theta(link);
        double first = phi[node];
        double second = phi[node + step];
        double bends = (2 - t) * (phi[node - step] - 2 * first + second)
                + (1 + t) * (first - 2 * second + phi[node + 2 * step]);
        return (first + t * (second - first) - t * (1 - t) * bends / 6) / width;
    }

    /** From a crossing at the end of an open contour to its image in the wall, in units of w. */
    private double toWallX(int link) {
        return links.isAlongX(link) ? 0 : (links.column(link) == 0 ? -1 : 1) * grid.dx() / width;
    }

    private double toWallY(int link) {
        return links.isAlongX(link) ? (links.row(link) == 0 ? -1 : 1) * grid.dy() / width : 0;
    }

    private static double arc(double chord, double curvature) {
        return chord * (1 + chord * chord * curvature * curvature / 24);
    }

    private void filter() {
        factorise(1);
        for (int twice = 0; twice < 2; twice++) {
            System.arraycopy(ripples, 0, smooth, 0, count);
            diffuse(smooth);
            for (int k = 0; k < count; k++) {
                ripples[k] -= smooth[k];
            }
        }
        factorise(WIDER * WIDER);
        diffuse(excess);
    }

    /** 1 − c∂²/∂s² by linear elements, weighted about an axis, for the Thomas algorithm. Each end is a mirror, as a wall is. */
    private void factorise(double c) {
        double coupling = 0;
        for (int k = 0; k < count; k++) {
            double next = k + 1 < count ? 0.5 * c * (weights[k] + weights[k + 1]) / sides[k] : 0;
            double perPivot = 1 / (masses[k] + next + coupling);
            factors[k] = next * perPivot;
            perPivots[k] = perPivot;
            coupling = (masses[k] + coupling) * factors[k];
        }
    }

    private void diffuse(double[] values) {
        for (int pass = 0; pass < PASSES; pass++) {
            double carried = 0;
            for (int k = 0; k < count; k++) {
                double sum = masses[k] * values[k] + carried;
                values[k] = sum * perPivots[k];
                carried = sum * factors[k];
            }
            for (int k = count - 2; k >= 0; k--) {
                values[k] += factors[k] * values[k + 1];
            }
        }
    }
}
