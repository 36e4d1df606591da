package lamella.curvature;

import java.util.Arrays;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.levelset.Crossings;
import lamella.levelset.LevelSet;

/** The crossings in a window about a node, each with its place from that node and a label for its body. */
final class NearbyCrossings {
    /** Matches every label. */
    static final int ANY = Integer.MIN_VALUE;

    private final LevelSet levelSet;
    private final Grid grid;
    private int[] crossings = new int[32];
    private int[] labels = new int[32];
    private double[] xs = new double[32];
    private double[] ys = new double[32];
    private int count;

    NearbyCrossings(LevelSet levelSet) {
        this.levelSet = levelSet;
        grid = levelSet.grid();
    }

    /** Collects those that lie up to {@code margin} cells further from node (i, j) than its nearest interface does. */
    void collect(int i, int j, double margin) {
        double reach = Math.abs(levelSet.phi()[grid.index(i, j)]) + margin * grid.maxSpacing();
        int columns = (int) Math.ceil(reach / grid.dx());
        int rows = (int) Math.ceil(reach / grid.dy());
        count = 0;
        for (int row = -rows; row <= rows; row++) {
            for (int column = -columns; column <= columns; column++) {
                if (column < columns) {
                    add(levelSet.crossings().on(i + column, j + row, true), column, row);
                }
                if (row < rows) {
                    add(levelSet.crossings().on(i + column, j + row, false), column, row);
                }
            }
        }
    }

    int count() {
        return count;
    }

    int crossing(int k) {
        return crossings[k];
    }

    double x(int k) {
        return xs[k];
    }

    double y(int k) {
        return ys[k];
    }

    int label(int k) {
        return labels[k];
    }

    void setLabel(int k, int label) {
        labels[k] = label;
    }

    /** Which of those with this label is nearest to (x, y), or −1 if there is none. */
    int nearest(double x, double y, int label) {
        return nearest(x, y, label, ANY);
    }

    /** Which is nearest to the node among those of another label, or −1. */
    int nearestApartFrom(int label) {
        return nearest(0, 0, ANY, label);
    }

    private int nearest(double x, double y, int wanted, int unwanted) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            double squared = (xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y);
            if (squared < least && labels[k] != unwanted && (wanted == ANY || labels[k] == wanted)) {
                least = squared;
                best = k;
            }
        }
        return best;
    }

    private void add(int crossing, int column, int row) {
        if (crossing == Crossings.NONE) {
            return;
        }
        if (count == crossings.length) {
            crossings = Arrays.copyOf(crossings, 2 * count);
            labels = Arrays.copyOf(labels, 2 * count);
            xs = Arrays.copyOf(xs, 2 * count);
            ys = Arrays.copyOf(ys, 2 * count);
        }
        CutLinks links = levelSet.crossings().links();
        crossings[count] = crossing;
        labels[count] = 0;
        xs[count] = (column + links.stepX(crossing) * links.theta(crossing)) * grid.dx();
        ys[count++] = (row + links.stepY(crossing) * links.theta(crossing)) * grid.dy();
    }
}
