package lamella.render.pane;

import lamella.grid.Grid;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;

/**
 * The stream function ψ at the cells' corners: u = ∂ψ/∂y and v = −∂ψ/∂x. About an axis it is Stokes's, with r u and r v
 * in their place. It is zero at the domain's lower left corner.
 */
final class StreamFunction {
    private final Grid grid;
    private final double[] psi;

    StreamFunction(Frame frame) {
        grid = frame.grid();
        NodeValues u = frame.velocityX();
        NodeValues v = frame.velocityY();
        int columns = grid.nx() + 1;
        psi = new double[columns * (grid.ny() + 1)];
        for (int i = 0; grid.periodicY() && i < grid.nx(); i++) {
            psi[i + 1] = psi[i] - weight(grid.x(i)) * grid.dx() * (v.at(i, -1) + v.at(i, 0)) / 2;
        }
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < columns; i++) {
                boolean onWall = grid.isPastWall(i - 1, j) || grid.isPastWall(i, j);
                double flux = onWall ? 0 : weight(grid.x0() + i * grid.dx()) * (u.at(i - 1, j) + u.at(i, j)) / 2;
                psi[(j + 1) * columns + i] = psi[j * columns + i] + flux * grid.dy();
            }
        }
    }

    /** At the lower left corner of cell (i, j), which may lie past a periodic side, a wall or the axis. */
    double at(int i, int j) {
        int turnsX = grid.periodicX() ? Math.floorDiv(i, grid.nx()) : 0;
        int turnsY = grid.periodicY() ? Math.floorDiv(j, grid.ny()) : 0;
        int column = Math.min(grid.nx(), Math.abs(i - turnsX * grid.nx()));
        int row = Math.min(grid.ny(), Math.abs(j - turnsY * grid.ny()));
        int columns = grid.nx() + 1;
        return psi[row * columns + column] + turnsX * psi[grid.nx()] + turnsY * psi[grid.ny() * columns];
    }

    private double weight(double x) {
        return grid.axisymmetric() ? x : 1;
    }
}
