package lamella.grid;

import java.util.Arrays;

/** A set of nodes, as runs along rows in the order of the field. */
public final class Runs {
    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private int count;
    private int revision;

    /** Every node of the grid. */
    public static Runs whole(Grid grid) {
        Runs runs = new Runs();
        for (int j = 0; j < grid.ny(); j++) {
            runs.add(grid.index(0, j), grid.index(grid.nx(), j));
        }
        return runs;
    }

    public int count() {
        return count;
    }

    /** The field index of a run's first node. */
    public int start(int run) {
        return starts[run];
    }

    /** The field index just past a run's last node. */
    public int end(int run) {
        return ends[run];
    }

    /** Counts how often the set has been made anew. */
    public int revision() {
        return revision;
    }

    public void clear() {
        revision++;
        count = 0;
    }

    public void add(int start, int end) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        starts[count] = start;
        ends[count++] = end;
    }

    /** The first run that ends after {@code node}, or {@link #count} if there is none. */
    public int firstEndingAfter(int node) {
        int found = Arrays.binarySearch(ends, 0, count, node);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
