package lamella.flow.paper;

import lamella.flow.ViscousOperator.Sum;
import lamella.grid.Runs;

/** The operator A = (1/ρ)∇·(μ∇) on one velocity component. */
interface Diffusion {
    /** To be called when φ has changed at these nodes. */
    default void update(double[] phi, Runs nodes) {}

    /** Writes the sum to {@code out}, which may be {@code b}, for the faces from {@code start} on. */
    void apply(Sum sum, double[] b, double[] q, double[] out, int start, int length);
}
