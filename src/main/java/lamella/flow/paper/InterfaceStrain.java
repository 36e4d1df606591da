package lamella.flow.paper;

import lamella.flow.Materials;
import lamella.grid.Direction;
import lamella.grid.Grid;
import lamella.grid.Normals;
import lamella.grid.Velocity;

/**
 * The velocity's derivatives along the interface at one point of it, from which the viscous jumps follow.
 *
 * <p>Those derivatives are continuous across the interface. They are read a little way into the more viscous fluid,
 * where the velocity is smooth and where no difference straddles the kink that it has at the interface.
 */
final class InterfaceStrain {
    private static final double DEPTH_CELLS = 1;

    private final Grid grid;
    private final double depth;
    private final Direction normal = new Direction();
    private double stretching;
    private double turning;

    InterfaceStrain(Grid grid, Materials materials) {
        this.grid = grid;
        depth = Math.signum(materials.viscosityJump()) * DEPTH_CELLS;
    }

    /** Measures at a point given in cells from the first node. */
    void measure(Velocity flow, Normals normals, double cellX, double cellY) {
        interpolateNormal(normals, cellX, cellY);
        double x = cellX + depth * normal.x();
        double y = cellY + depth * normal.y();
        double alongU = flow.dudx(x, y) * tangentX() + flow.dudy(x, y) * tangentY();
        double alongV = flow.dvdx(x, y) * tangentX() + flow.dvdy(x, y) * tangentY();
        stretching = alongU * tangentX() + alongV * tangentY();
        turning = alongU * normal.x() + alongV * normal.y();
    }

    /** ∂uₙ/∂n, which is −∂uₜ/∂t since the flow is incompressible. */
    double normalStrain() {
        return -stretching;
    }

    /** [μ ∂u_a/∂x_b]/[μ], where each of a and b is x or else y. */
    double jump(boolean aIsX, boolean bIsX, JumpTensor tensor) {
        double normalA = aIsX ? normal.x() : normal.y();
        double normalB = bIsX ? normal.x() : normal.y();
        double tangentA = aIsX ? tangentX() : tangentY();
        double tangentB = bIsX ? tangentX() : tangentY();
        return normalStrain() * normalA * normalB
                + turning * normalA * tangentB
                + tensor.shearSign() * turning * tangentA * normalB
                + stretching * tangentA * tangentB;
    }

    private double tangentX() {
        return -normal.y();
    }

    private double tangentY() {
        return normal.x();
    }

    private void interpolateNormal(Normals normals, double cellX, double cellY) {
        int i = (int) Math.floor(cellX);
        int j = (int) Math.floor(cellY);
        double sumX = 0;
        double sumY = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = i + (corner & 1);
            int row = j + (corner >> 1);
            double weight = (1 - Math.abs(cellX - column)) * (1 - Math.abs(cellY - row));
            if (weight > 0) {
                normals.at(grid.index(column, row), normal);
                sumX += weight * normal.x();
                sumY += weight * normal.y();
            }
        }
        normal.pointAlong(sumX, sumY);
    }
}
