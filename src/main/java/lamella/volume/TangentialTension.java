package lamella.volume;

import java.util.BitSet;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Velocity;
import lamella.grid.Weights;
import lamella.levelset.Crossings;
import lamella.levelset.LevelSet;

/**
 * The part of surface tension that the sharp jump misses in a cut cell.
 *
 * <p>The jump treats a cell as wholly inside (H = 1) or outside, yet the cell has the mass of its share f. Where κ varies
 * along the interface, cut cells would be pushed too hard or too little, and the eddies would damp capillary waves. Each
 * face therefore gets −σ(H − f)∇κ. That is zero on a circle, and its sum over a contour is taken out.
 */
public final class TangentialTension {
    private final Grid grid;
    private final double[] phi;
    private final double[] fraction;
    private final Crossings crossings;
    private final CutLinks links;
    private final CellList cells;
    private final BitSet traced = new BitSet();

    /** κ at the foot of each listed cell is the first over the second. */
    private double[] sums = new double[0];

    private double[] weights = new double[0];
    private double[] forces = new double[0];

    TangentialTension(LevelSet levelSet, double[] fraction, CellList cells) {
        this.fraction = fraction;
        this.cells = cells;
        grid = levelSet.grid();
        phi = levelSet.phi();
        crossings = levelSet.crossings();
        links = crossings.links();
    }

    /** Adds its effect, given σΔt and 1/ρ on the faces. The links must have their curvature. */
    public void add(double impulse, Velocity beta, Velocity target) {
        if (sums.length < 12 * links.count()) {
            sums = new double[18 * links.count()];
            weights = new double[sums.length];
            forces = new double[sums.length];
        }
        traced.clear();
        for (int start = 0; start < links.count(); start = traced.nextClearBit(start)) {
            cells.clear();
            for (int link = crossings.firstOfContour(start);
                    link != Crossings.NONE && !traced.get(link);
                    link = crossings.next(link)) {
                traced.set(link);
                spread(link);
            }
            push(true, impulse / grid.dx(), beta.u(), target.u());
            push(false, impulse / grid.dy(), beta.v(), target.v());
        }
    }

    /** Gives the cells about a crossing its κ, carried along the tangent. The nearer their foot, the more it counts. */
    private void spread(int link) {
        int before = crossings.previous(link) == Crossings.NONE ? link : crossings.previous(link);
        int after = crossings.next(link) == Crossings.NONE ? link : crossings.next(link);
        double chordX = crossings.offsetX(before, after);
        double chordY = crossings.offsetY(before, after);
        double perChord = 1 / (Math.sqrt(chordX * chordX + chordY * chordY) + 1e-6 * grid.minSpacing());
        double slope = (links.curvature(after) - links.curvature(before)) * perChord;
        double curvature = links.curvature(link);
        double narrowness = 2 / (grid.maxSpacing() * grid.maxSpacing());
        double perColumn = perChord * chordX * grid.dx();
        double perRow = perChord * chordY * grid.dy();
        int left = links.column(link) - 1;
        int right = left + links.stepX(link) + 2;
        int bottom = links.row(link) - 1;
        int top = bottom + links.stepY(link) + 2;
        double first = (left - links.cellX(link)) * perColumn + (bottom - links.cellY(link)) * perRow;
        for (int j = bottom; j <= top; j++, first += perRow) {
            double along = first;
            for (int i = left; i <= right; i++, along += perColumn) {
                if (!grid.isPastWall(i, j)) {
                    double root = 1 / (1 + narrowness * along * along);
                    int listed = cells.count();
                    int k = cells.add(grid.foldX(i), grid.foldY(j));
                    sums[k] = (k < listed ? sums[k] : 0) + root * root * (curvature + slope * along);
                    weights[k] = (k < listed ? weights[k] : 0) + root * root;
                }
            }
        }
    }

    /** On the left or the lower faces of the listed cells. */
    private void push(boolean alongX, double scale, double[] beta, double[] velocity) {
        double net = 0;
        double mass = 0;
        for (int k = 0; k < cells.count(); k++) {
            int i = cells.column(k) - (alongX ? 1 : 0);
            int j = cells.row(k) - (alongX ? 0 : 1);
            int other = grid.isPastWall(i, j) ? -1 : cells.placeOf(i, j);
            forces[k] = Double.NaN;
            if (other >= 0) {
                double weight = Weights.of(grid, 0.5 * (i + cells.column(k)));
                forces[k] = 0.5
                        * scale
                        * (excess(k) + excess(other))
                        * (sums[other] / weights[other] - sums[k] / weights[k]);
                net += weight * forces[k];
                mass += weight / beta[cells.index(k)];
            }
        }
        double drift = alongX && grid.axisymmetric() ? 0 : net / mass;
        for (int k = 0; k < cells.count(); k++) {
            if (!Double.isNaN(forces[k])) {
                velocity[cells.index(k)] += forces[k] * beta[cells.index(k)] - drift;
            }
        }
    }

    /** H − f. */
    private double excess(int k) {
        return (phi[cells.index(k)] < 0 ? 1 : 0) - HalfPlane.clamp(fraction[cells.index(k)]);
    }
}
