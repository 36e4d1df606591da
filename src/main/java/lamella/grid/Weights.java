package lamella.grid;

import java.util.Arrays;

/**
 * The geometry, as a weight for each column that the operators multiply by: 1 in a plane, and in proportion to the
 * radius about an axis. A row of weights is laid out as a row of a field, with column 0 at {@link Grid#GHOSTS}.
 */
public final class Weights {
    private final double[] cells;
    private final double[] faces;
    private final double cellVolume;

    public Weights(Grid grid) {
        cells = Rows.buffer(grid);
        faces = Rows.buffer(grid);
        Arrays.setAll(cells, at -> of(grid, at - Grid.GHOSTS));
        Arrays.setAll(faces, at -> of(grid, at - Grid.GHOSTS - 0.5));
        cellVolume = grid.dx() * grid.dy() * (grid.axisymmetric() ? Math.PI * grid.width() : 1);
    }

    /** The weight at a place given in cells from the first column of nodes. Its mean over the domain is 1. */
    public static double of(Grid grid, double cellX) {
        return grid.axisymmetric() ? Math.abs(2 * cellX + 1) / grid.nx() : 1;
    }

    /** How much the weight grows across a column's cells, as a share of its value at their nodes. */
    public static double slope(Grid grid, int column) {
        return grid.axisymmetric() ? 1 / (column + 0.5) : 0;
    }

    /** For the nodes, and for the faces of v. */
    public double[] cells() {
        return cells;
    }

    /** For the faces of u, and for the cells' corners. */
    public double[] faces() {
        return faces;
    }

    public double ofCell(int column) {
        return cells[column + Grid.GHOSTS];
    }

    /** The volume of a cell of weight 1; in a plane, its area. */
    public double cellVolume() {
        return cellVolume;
    }
}
