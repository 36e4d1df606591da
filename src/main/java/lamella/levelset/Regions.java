package lamella.levelset;

import java.util.Arrays;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Runs;

/**
 * The connected regions of the inner fluid at one instant, numbered from 0 in the order of the field.
 *
 * <p>It joins the runs of inside nodes between crossings, so its cost follows the interface and not the area.
 */
final class Regions {
    private final Grid grid;
    private final Runs runs = new Runs();
    private int[] parent = new int[0];
    private int[] regionOfRun = new int[0];
    private int[] sizes = new int[0];
    private int count;

    Regions(Grid grid) {
        this.grid = grid;
    }

    int count() {
        return count;
    }

    Runs runs() {
        return runs;
    }

    /** In nodes. */
    int size(int region) {
        return sizes[region];
    }

    int ofRun(int run) {
        return regionOfRun[run];
    }

    /** The region that a field index lies in, or −1 in the outer fluid. */
    int ofNode(int node) {
        int run = runs.firstEndingAfter(node);
        return run < runs.count() && runs.start(run) <= node ? regionOfRun[run] : -1;
    }

    void find(double[] phi, CutLinks links) {
        collectRuns(phi, links);
        if (parent.length < runs.count()) {
            parent = new int[2 * runs.count()];
            regionOfRun = new int[2 * runs.count()];
            sizes = new int[2 * runs.count()];
        }
        for (int run = 0; run < runs.count(); run++) {
            parent[run] = run;
        }
        for (int run = 0; run < runs.count(); run++) {
            joinNeighbours(run);
        }
        count = 0;
        Arrays.fill(sizes, 0);
        for (int run = 0; run < runs.count(); run++) {
            regionOfRun[run] = root(run) == run ? count++ : regionOfRun[root(run)];
            sizes[regionOfRun[run]] += runs.end(run) - runs.start(run);
        }
    }

    private void collectRuns(double[] phi, CutLinks links) {
        runs.clear();
        int link = 0;
        for (int j = 0; j < grid.ny(); j++) {
            int row = grid.index(0, j);
            int start = phi[row] < 0 ? row : -1;
            for (; link < links.count() && links.row(link) == j; link++) {
                int beyond = links.column(link) + 1;
                if (links.isAlongX(link) && beyond < grid.nx()) {
                    if (links.leavesBody(link) && start >= 0) {
                        runs.add(start, row + beyond);
                    }
                    start = links.leavesBody(link) ? -1 : row + beyond;
                }
            }
            if (start >= 0) {
                runs.add(start, row + grid.nx());
            }
        }
    }

    private void joinNeighbours(int run) {
        int start = runs.start(run);
        int end = runs.end(run);
        int j = grid.row(start);
        if (j + 1 < grid.ny() || grid.periodicY()) {
            int shift = (grid.foldY(j + 1) - j) * grid.stride();
            joinOverlapping(run, start + shift, end + shift);
        }
        if (grid.periodicX() && end == grid.index(grid.nx(), j)) {
            joinOverlapping(run, grid.index(0, j), grid.index(1, j));
        }
    }

    private void joinOverlapping(int run, int start, int end) {
        for (int other = runs.firstEndingAfter(start); other < runs.count() && runs.start(other) < end; other++) {
            int a = root(run);
            int b = root(other);
            parent[Math.max(a, b)] = Math.min(a, b);
        }
    }

    private int root(int run) {
        int at = run;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
