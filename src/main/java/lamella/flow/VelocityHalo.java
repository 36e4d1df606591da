package lamella.flow;

import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Velocity;
import lamella.grid.Walls;

/** The boundary conditions on both components of a velocity. */
public record VelocityHalo(Halo u, Halo v) {
    public static VelocityHalo of(Grid grid, Walls walls, int layers) {
        return new VelocityHalo(Halo.ofU(grid, walls, layers), Halo.ofV(grid, walls, layers));
    }

    public void fill(Velocity velocity) {
        u.fill(velocity.u());
        v.fill(velocity.v());
    }
}
