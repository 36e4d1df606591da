package lamella.pressure;

import java.util.Locale;

/** The iterative pressure solver did not reach its tolerance. */
public final class NoConvergence extends RuntimeException {
    NoConvergence(int iterations, double excess) {
        super(String.format(
                Locale.ROOT,
                "the pressure solver did not converge: after %d iterations its residual was %.1e times the tolerance",
                iterations,
                excess));
    }
}
