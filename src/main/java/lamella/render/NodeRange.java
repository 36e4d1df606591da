package lamella.render;

import lamella.grid.Grid;

/** A block of nodes, both ends included. It may reach past the domain's edge, to the nodes' images. */
public record NodeRange(int i0, int j0, int i1, int j1) {
    /** The smallest block that surrounds every point of a region. */
    public static NodeRange covering(Grid grid, Region region) {
        return new NodeRange(
                (int) Math.floor((region.x0() - grid.x(0)) / grid.dx()),
                (int) Math.floor((region.y0() - grid.y(0)) / grid.dy()),
                (int) Math.floor((region.x1() - grid.x(0)) / grid.dx()) + 1,
                (int) Math.floor((region.y1() - grid.y(0)) / grid.dy()) + 1);
    }

    public int columns() {
        return i1 - i0 + 1;
    }

    public int rows() {
        return j1 - j0 + 1;
    }
}
