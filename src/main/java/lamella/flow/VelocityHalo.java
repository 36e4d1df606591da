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

    /** The two ends of some rows. */
    public void fillBeside(Velocity velocity, int fromRow, int toRow) {
        u.fillBeside(velocity.u(), fromRow, toRow);
        v.fillBeside(velocity.v(), fromRow, toRow);
    }

    /** The ghost rows, once the ends of all rows are filled. */
    public void fillAboveAndBelow(Velocity velocity) {
        u.fillAboveAndBelow(velocity.u());
        v.fillAboveAndBelow(velocity.v());
    }
}
