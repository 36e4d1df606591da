package lamella.flow;

import lamella.grid.Runs;

/** The operator (1/ρ)∇·(μ∇q) on one velocity component. */
interface Diffusion {
    /** To be called when φ has changed at these nodes. */
    default void update(double[] phi, Runs nodes) {}

    /** Writes its value plus {@code constant}, for the faces from {@code start} on, to {@code rate[0..length)}. */
    void evaluate(double[] q, int start, int length, double constant, double[] rate);
}
