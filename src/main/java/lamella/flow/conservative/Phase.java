package lamella.flow.conservative;

import lamella.grid.CutLinks;
import lamella.grid.Runs;
import lamella.grid.Velocity;

/**
 * A live view of the inner fluid that one level set bounds.
 *
 * @param fraction the share of each cell that it fills, with ghost cells
 * @param fluxes how much of it crossed each face in the last move, in cells of weight 1
 */
@SuppressWarnings("ArrayRecordComponent") // A view of the solver's own field; it is never compared.
public record Phase(double[] fraction, Velocity fluxes, double[] phi, Runs band, CutLinks links, Force alongSurface) {
    /** Surface tension beyond the sharp jump. */
    @FunctionalInterface
    public interface Force {
        /** Adds its effect, given σΔt and 1/ρ on the faces. */
        void add(double impulse, Velocity beta, Velocity target);
    }
}
