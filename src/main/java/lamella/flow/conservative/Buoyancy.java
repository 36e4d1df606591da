package lamella.flow.conservative;

import lamella.flow.Materials;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Runs;
import lamella.grid.Velocity;

/**
 * Makes gravity act where the interface is, not on a whole cell's mean density. Without it a flat surface is at rest
 * only if it lies along the grid, and a sloping one drives the light fluid beside it.
 *
 * <p>In the form ρg = ∇(ρg·x) − (g·x)∇ρ, the last term belongs at the interface x_I (Popinet, Annu. Rev. Fluid Mech. 50,
 * 2018). The mean density puts it at the face, so each face lacks the force −g·(x_I − x)∇ρ, with x_I − x = −φn.
 */
final class Buoyancy {
    private final Grid grid;
    private final Point weight;
    private final Velocity beta;

    Buoyancy(Grid grid, Materials materials, Velocity beta) {
        this.grid = grid;
        this.beta = beta;
        double excess = materials.innerDensity() - materials.outerDensity();
        weight = new Point(
                excess * materials.gravity().x(), excess * materials.gravity().y());
    }

    /** Adds its effect over the time {@code dt}. */
    void add(Phase phase, double dt, Velocity target) {
        if (weight.x() == 0 && weight.y() == 0) {
            return;
        }
        double[] phi = phase.phi();
        Runs band = phase.band();
        double reach = 1.5 * grid.maxSpacing();
        for (int run = 0; run < band.count(); run++) {
            for (int node = band.start(run), end = band.end(run); node < end; node++) {
                if (Math.abs(phi[node]) < reach) {
                    target.u()[node] += dt * beta.u()[node] * force(phase, node, true);
                    target.v()[node] += dt * beta.v()[node] * force(phase, node, false);
                }
            }
        }
    }

    /** On the left or the lower face of a cell. */
    private double force(Phase phase, int node, boolean alongX) {
        int stride = grid.stride();
        int other = node - (alongX ? 1 : stride);
        double change = phase.fraction()[node] - phase.fraction()[other];
        double[] phi = phase.phi();
        double slopeX = (phi[node + 1] - phi[node - 1] + phi[other + 1] - phi[other - 1]) / (4 * grid.dx());
        double slopeY =
                (phi[node + stride] - phi[node - stride] + phi[other + stride] - phi[other - stride]) / (4 * grid.dy());
        double spacing = alongX ? grid.dx() : grid.dy();
        return 0.5 * (phi[node] + phi[other]) * (weight.x() * slopeX + weight.y() * slopeY) * change / spacing;
    }
}
