package lamella.levelset;

import java.util.Arrays;
import lamella.grid.Grid;
import lamella.grid.Runs;

/**
 * The bodies of inner fluid, followed from step to step by their overlap.
 *
 * <p>Bodies are numbered from 0 in the order of the field, which changes as they move. Each also has an id that stays
 * with it: a merged body keeps the lowest, and a piece that splits off gets a new one.
 */
public final class Bodies {
    private static final int NONE = -1;

    private final LevelSet levelSet;
    private Regions regions;
    private Regions earlier;
    private int[] ids;
    private int[] earlierIds = new int[0];
    private int[] ancestor = new int[0];
    private int[] heir = new int[0];
    private int lastId;
    private boolean merged;
    private boolean split;

    /** Labels the level set's bodies, with ids from 1 in the order of the field. */
    public Bodies(LevelSet levelSet) {
        this.levelSet = levelSet;
        regions = new Regions(levelSet.grid());
        earlier = new Regions(levelSet.grid());
        regions.find(levelSet.phi(), levelSet.crossings().links());
        lastId = regions.count();
        ids = new int[lastId];
        Arrays.setAll(ids, body -> body + 1);
    }

    public int count() {
        return regions.count();
    }

    public int id(int body) {
        return ids[body];
    }

    /** The highest id given out so far. */
    public int lastId() {
        return lastId;
    }

    /** Gives the bodies other ids. */
    public void rename(int[] newIds, int newLastId) {
        ids = newIds.clone();
        lastId = newLastId;
    }

    /** The body at node (i, j) or its image inside the domain, or −1 in the outer fluid. */
    int at(int i, int j) {
        Grid grid = levelSet.grid();
        return regions.ofNode(grid.index(grid.foldX(i), grid.foldY(j)));
    }

    /** The body that a crossing bounds. */
    public int of(int crossing) {
        Crossings crossings = levelSet.crossings();
        return at(crossings.insideColumn(crossing), crossings.insideRow(crossing));
    }

    /** The nodes of all bodies. */
    public Runs runs() {
        return regions.runs();
    }

    public int ofRun(int run) {
        return regions.ofRun(run);
    }

    /** Whether bodies joined in the last {@link #follow}. */
    public boolean merged() {
        return merged;
    }

    /** Whether a body parted in the last {@link #follow}. */
    public boolean split() {
        return split;
    }

    /** Whether a body was lost without trace in the last {@link #follow}. */
    public boolean vanished() {
        for (int old = 0; old < Math.min(earlier.count(), heir.length); old++) {
            if (heir[old] == NONE) {
                return true;
            }
        }
        return false;
    }

    /** Labels the bodies again after the interface has moved. */
    public void follow() {
        Regions spare = earlier;
        earlier = regions;
        regions = spare;
        regions.find(levelSet.phi(), levelSet.crossings().links());
        int[] spareIds = earlierIds;
        earlierIds = ids;
        ids = withRoom(spareIds, regions.count());
        traceAncestors();
        inheritIds();
    }

    private void traceAncestors() {
        ancestor = withRoom(ancestor, regions.count());
        heir = withRoom(heir, earlier.count());
        Arrays.fill(ancestor, NONE);
        Arrays.fill(heir, NONE);
        merged = false;
        split = false;
        Runs now = regions.runs();
        Runs before = earlier.runs();
        for (int run = 0; run < now.count(); run++) {
            for (int old = before.firstEndingAfter(now.start(run));
                    old < before.count() && before.start(old) < now.end(run);
                    old++) {
                relate(earlier.ofRun(old), regions.ofRun(run));
            }
        }
    }

    private void relate(int old, int body) {
        merged |= ancestor[body] != NONE && ancestor[body] != old;
        split |= heir[old] != NONE && heir[old] != body;
        if (ancestor[body] == NONE || earlierIds[old] < earlierIds[ancestor[body]]) {
            ancestor[body] = old;
        }
        if (heir[old] == NONE || (heir[old] != body && size(body) > size(heir[old]))) {
            heir[old] = body;
        }
    }

    private void inheritIds() {
        for (int body = 0; body < regions.count(); body++) {
            int old = ancestor[body];
            ids[body] = old != NONE && heir[old] == body ? earlierIds[old] : ++lastId;
        }
    }

    private int size(int body) {
        Runs runs = regions.runs();
        int nodes = 0;
        for (int run = 0; run < runs.count(); run++) {
            nodes += regions.ofRun(run) == body ? runs.end(run) - runs.start(run) : 0;
        }
        return nodes;
    }

    private static int[] withRoom(int[] array, int length) {
        return array.length >= length ? array : new int[2 * length];
    }
}
