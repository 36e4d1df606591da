package lamella.levelset;

import java.util.Arrays;
import java.util.BitSet;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Runs;

/** The nodes near the interface, where the level set is kept up. Beyond them it is flat. */
public final class Band {
    /** |φ| is cut off at this many cells: enough for WENO5 about the nodes that curvature reads. */
    private static final double PLATEAU_CELLS = 6;

    /** The band reaches past the plateau's edge, which moves with the interface between two rebuilds. */
    private static final double RADIUS_CELLS = 7;

    /** Curvature at a cut link reads nodes up to 1 + √2 cells from the interface. */
    private static final double CORE_CELLS = 2.5;

    private final Grid grid;
    private final Runs runs = new Runs();
    private final Runs rimmed = new Runs();
    private final BitSet members;
    /** How many columns the band reaches to either side, by distance in rows. */
    private final int[] reach;

    private boolean reachesSides;

    Band(Grid grid) {
        this.grid = grid;
        members = new BitSet(grid.fieldLength());
        double radius = RADIUS_CELLS * grid.maxSpacing();
        reach = new int[Math.min((int) (radius / grid.dy()), grid.ny()) + 1];
        Arrays.setAll(reach, rows -> (int) Math.min(
                Math.sqrt(Math.max(0, radius * radius - Math.pow(rows * grid.dy(), 2))) / grid.dx(), grid.nx()));
    }

    /** The value of |φ| far from the interface. */
    public static double plateau(Grid grid) {
        return PLATEAU_CELLS * grid.maxSpacing();
    }

    /** The distance from the interface within which nodes bear on its curvature. */
    public static double core(Grid grid) {
        return CORE_CELLS * grid.maxSpacing();
    }

    /** The nodes at which φ changes. */
    Runs runs() {
        return runs;
    }

    /** Those nodes and their neighbours, which hold both ends of every link that can be cut. */
    Runs rimmed() {
        return rimmed;
    }

    /** Fills the ghost cells of a field that has changed on the band alone. */
    void fillGhosts(Halo halo, double[] field) {
        if (reachesSides) {
            halo.fillBeside(field, grid.row(runs.start(0)), grid.row(runs.start(runs.count() - 1)) + 1);
            halo.fillAboveAndBelow(field);
        }
    }

    /** Takes in every node. */
    void spanGrid() {
        restore(Runs.whole(grid));
    }

    void restore(Runs saved) {
        runs.clear();
        for (int run = 0; run < saved.count(); run++) {
            runs.add(saved.start(run), saved.end(run));
        }
        addRim();
    }

    /** Centres the band on the interface again, and flattens φ at the nodes that it leaves. */
    void surround(CutLinks links, double[] phi) {
        members.clear();
        for (int link = 0; link < links.count(); link++) {
            markAround((int) Math.round(links.cellX(link)), (int) Math.round(links.cellY(link)));
        }
        double plateau = plateau(grid);
        for (int run = 0; run < runs.count(); run++) {
            for (int node = runs.start(run); node < runs.end(run); node++) {
                if (!members.get(node)) {
                    phi[node] = phi[node] < 0 ? -plateau : plateau;
                }
            }
        }
        collect(runs);
        addRim();
    }

    private void addRim() {
        members.clear();
        reachesSides = false;
        for (int run = 0; run < runs.count(); run++) {
            reachesSides |= isBesideGhosts(runs.start(run)) || isBesideGhosts(runs.end(run) - 1);
            for (int rows = -1; rows <= 1; rows++) {
                int j = grid.row(runs.start(run)) + rows;
                mark(j, grid.column(runs.start(run)) - 1, grid.column(runs.end(run)) + 1);
            }
        }
        collect(rimmed);
    }

    private boolean isBesideGhosts(int node) {
        int i = grid.column(node);
        int j = grid.row(node);
        return Math.min(Math.min(i, grid.nx() - 1 - i), Math.min(j, grid.ny() - 1 - j)) < Grid.GHOSTS;
    }

    private void collect(Runs target) {
        target.clear();
        for (int start = members.nextSetBit(0); start >= 0; ) {
            int end = members.nextClearBit(start);
            target.add(start, end);
            start = members.nextSetBit(end);
        }
    }

    private void markAround(int i, int j) {
        for (int rows = 1 - reach.length; rows < reach.length; rows++) {
            mark(j + rows, i - reach[Math.abs(rows)], i + reach[Math.abs(rows)] + 1);
        }
    }

    private void mark(int j, int first, int end) {
        int row = grid.index(0, grid.foldY(j));
        markColumns(row, first, end);
        if (grid.periodicX()) {
            markColumns(row, first + grid.nx(), end + grid.nx());
            markColumns(row, first - grid.nx(), end - grid.nx());
        }
    }

    private void markColumns(int row, int first, int end) {
        if (first < grid.nx() && end > 0) {
            members.set(row + Math.max(first, 0), row + Math.min(end, grid.nx()));
        }
    }
}
