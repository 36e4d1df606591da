package lamella.fourier;

import lamella.grid.Simd;

/**
 * A discrete Fourier transform of one vector's worth of complex sequences at once, in place.
 *
 * <p>Element k of every sequence stands at {@code 2k · LANES} in the data: first the real parts, then the imaginary.
 */
public interface Fourier {
    /** The length of an element in the data. */
    int ELEMENT = 2 * Simd.LANES;

    /** Above this prime factor, Bluestein's two smooth transforms cost less than the factor's own butterflies. */
    int LARGEST_DIRECT_PRIME = 61;

    /** A transform with its own scratch space, for one thread. */
    static Fourier ofLength(int length) {
        int rest = length;
        for (int factor = 2; factor <= LARGEST_DIRECT_PRIME; factor++) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1 ? new MixedRadix(length) : new Bluestein(length);
    }

    /** Z_k = Σ z_n exp(−2πi nk/N). */
    void transform(double[] data);

    /** Where in the data the transform leaves Z_k. */
    int placeOf(int k);
}
