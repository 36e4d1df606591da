package lamella.curvature;

import java.util.Arrays;
import lamella.grid.Grid;
import lamella.levelset.LevelSet;

/**
 * The nodes of one fluid that join a seed node without leaving a small window. Two arms of one body that meet only
 * outside the window are apart in it. Nodes are given from the window's centre.
 */
final class WindowBody {
    private final Grid grid;
    private final double[] phi;
    private final int radius;
    private final int width;
    private final boolean[] members;
    private final int[] found;
    private int count;
    private int centreI;
    private int centreJ;
    private boolean inside;

    WindowBody(LevelSet levelSet, int radius) {
        this.radius = radius;
        grid = levelSet.grid();
        phi = levelSet.phi();
        width = 2 * radius + 1;
        members = new boolean[width * width];
        found = new int[width * width];
    }

    /** Floods the window about node (i, j) from the seed at ({@code column}, {@code row}). */
    void flood(int i, int j, int column, int row) {
        centreI = i;
        centreJ = j;
        inside = phiAt(column, row) < 0;
        Arrays.fill(members, false);
        count = 0;
        visit(column, row);
        for (int k = 0; k < count; k++) {
            int atColumn = column(k);
            int atRow = row(k);
            visit(atColumn - 1, atRow);
            visit(atColumn + 1, atRow);
            visit(atColumn, atRow - 1);
            visit(atColumn, atRow + 1);
        }
    }

    int count() {
        return count;
    }

    int column(int k) {
        return (found[k] & 0xff) - radius;
    }

    int row(int k) {
        return (found[k] >> 8) - radius;
    }

    double phi(int k) {
        return phiAt(column(k), row(k));
    }

    boolean contains(int column, int row) {
        return isInWindow(column, row) && members[(row + radius) * width + column + radius];
    }

    private void visit(int column, int row) {
        int cell = (row + radius) * width + column + radius;
        if (isInWindow(column, row) && !members[cell] && phiAt(column, row) < 0 == inside) {
            members[cell] = true;
            found[count++] = (row + radius) << 8 | (column + radius);
        }
    }

    private boolean isInWindow(int column, int row) {
        return Math.abs(column) <= radius && Math.abs(row) <= radius;
    }

    private double phiAt(int column, int row) {
        return phi[grid.index(grid.foldX(centreI + column), grid.foldY(centreJ + row))];
    }
}
