package lamella.grid;

import java.util.Arrays;

/**
 * The links between neighbouring nodes that an interface cuts, in the order of the field.
 *
 * <p>A link goes from node (i, j) to the next node along x or along y, and is cut at the fraction θ of the way.
 */
public final class CutLinks {
    private int[] columns = new int[256];
    private int[] rows = new int[256];
    private boolean[] alongX = new boolean[256];
    private boolean[] leavesBody = new boolean[256];
    private double[] thetas = new double[256];
    private double[] curvatures = new double[256];
    private int count;

    public int count() {
        return count;
    }

    public int column(int link) {
        return columns[link];
    }

    public int row(int link) {
        return rows[link];
    }

    /** 1 for a link along x, else 0. */
    public int stepX(int link) {
        return alongX[link] ? 1 : 0;
    }

    /** 1 for a link along y, else 0. */
    public int stepY(int link) {
        return alongX[link] ? 0 : 1;
    }

    public boolean isAlongX(int link) {
        return alongX[link];
    }

    /** Whether the link's first node is the one in the inner fluid. */
    public boolean leavesBody(int link) {
        return leavesBody[link];
    }

    /** The field index of the face that a link passes through. */
    public int face(int link, Grid grid) {
        return grid.index(grid.foldX(columns[link] + stepX(link)), grid.foldY(rows[link] + stepY(link)));
    }

    public double theta(int link) {
        return thetas[link];
    }

    /** The crossing's place along x, in cells from the first column of nodes. */
    public double cellX(int link) {
        return alongX[link] ? columns[link] + thetas[link] : columns[link];
    }

    /** The crossing's place along y, in cells from the first row of nodes. */
    public double cellY(int link) {
        return alongX[link] ? rows[link] : rows[link] + thetas[link];
    }

    /** κ at the crossing, as the pressure jump uses it. */
    public double curvature(int link) {
        return curvatures[link];
    }

    public void setTheta(int link, double theta) {
        thetas[link] = theta;
    }

    public void setCurvature(int link, double curvature) {
        curvatures[link] = curvature;
    }

    public void clear() {
        count = 0;
    }

    /** Adds a link and gives its number. */
    public int add(int i, int j, boolean isAlongX, boolean startsInside, double theta) {
        if (count == columns.length) {
            columns = Arrays.copyOf(columns, 2 * count);
            rows = Arrays.copyOf(rows, 2 * count);
            alongX = Arrays.copyOf(alongX, 2 * count);
            leavesBody = Arrays.copyOf(leavesBody, 2 * count);
            thetas = Arrays.copyOf(thetas, 2 * count);
            curvatures = Arrays.copyOf(curvatures, 2 * count);
        }
        columns[count] = i;
        rows[count] = j;
        alongX[count] = isAlongX;
        leavesBody[count] = startsInside;
        thetas[count] = theta;
        return count++;
    }
}
