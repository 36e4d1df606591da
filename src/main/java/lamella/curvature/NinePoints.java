package lamella.curvature;

import lamella.grid.Grid;

/** CD-2: the curvature of a level set from a 3 × 3 block of its values. */
final class NinePoints {
    static final int COUNT = 9;
    static final int CENTRE = 4;

    private NinePoints() {}

    /** The column, −1 to 1, of a block's value {@code k}. */
    static int column(int k) {
        return k % 3 - 1;
    }

    static int row(int k) {
        return k / 3 - 1;
    }

    /** κ at the centre of a block of nine values, given row after row, that lies in this column of the grid. */
    static double curvature(double[] block, int column, Grid grid) {
        return curvature(block, CENTRE, 3, column, grid);
    }

    /** κ at one node of a field. */
    static double curvature(double[] phi, int node, int stride, int column, Grid grid) {
        double perDx = 1 / grid.dx();
        double perDy = 1 / grid.dy();
        double slopeX = 0.5 * perDx * (phi[node + 1] - phi[node - 1]);
        double slopeY = 0.5 * perDy * (phi[node + stride] - phi[node - stride]);
        return aboutAxis(slopeX, slopeY, column, grid)
                + ofDerivatives(
                        slopeX,
                        slopeY,
                        perDx * perDx * (phi[node + 1] - 2 * phi[node] + phi[node - 1]),
                        0.25
                                * perDx
                                * perDy
                                * ((phi[node + stride + 1] - phi[node + stride - 1])
                                        - (phi[node - stride + 1] - phi[node - stride - 1])),
                        perDy * perDy * (phi[node + stride] - 2 * phi[node] + phi[node - stride]));
    }

    /** κ = −∇·n = −(φₓₓφᵧ² − 2φₓφᵧφₓᵧ + φᵧᵧφₓ²)/|∇φ|³, and zero where φ is flat. */
    static double ofDerivatives(double x, double y, double xx, double xy, double yy) {
        double squared = x * x + y * y;
        double cubed = squared * Math.sqrt(squared);
        return cubed > Double.MIN_NORMAL ? (2 * x * y * xy - xx * y * y - yy * x * x) / cubed : 0;
    }

    /** The second principal curvature −nₓ/x, for n along a vector at a place in cells from the first node. Zero in a plane. */
    static double aboutAxis(double normalX, double normalY, double cellX, Grid grid) {
        if (!grid.axisymmetric() || normalX == 0) {
            return 0;
        }
        return -normalX / (Math.sqrt(normalX * normalX + normalY * normalY) * (cellX + 0.5) * grid.dx());
    }
}
