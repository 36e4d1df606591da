package lamella.fourier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** A transform of a length with a large prime factor, as a convolution with the chirp exp(πi n²/N). */
final class Bluestein implements Fourier {

    private final int length;
    private final int padded;
    private final MixedRadix smooth;
    /** exp(−πi n²/N). */
    private final double[] chirpRe;

    private final double[] chirpIm;
    /** The transform of the conjugate chirp, over the padded length. */
    private final double[] filter;

    private final double[] signal;
    private final double[] product;

    Bluestein(int length) {
        this.length = length;
        int power = Integer.highestOneBit(2 * length - 1) * 2;
        padded = power / 4 * 3 >= 2 * length - 1 ? power / 4 * 3 : power;
        smooth = new MixedRadix(padded);
        chirpRe = new double[length];
        chirpIm = new double[length];
        filter = new double[padded * ELEMENT];
        signal = new double[padded * ELEMENT];
        product = new double[padded * ELEMENT];
        for (int n = 0; n < length; n++) {
            double angle = Math.PI * ((long) n * n % (2L * length)) / length;
            chirpRe[n] = StrictMath.cos(angle);
            chirpIm[n] = -StrictMath.sin(angle);
            for (int at : new int[] {n * ELEMENT, (padded - n) % padded * ELEMENT}) {
                filter[at] = chirpRe[n] / padded;
                filter[at + LANES] = -chirpIm[n] / padded;
            }
        }
        smooth.transform(filter);
    }

    @Override
    public int placeOf(int k) {
        return k * ELEMENT;
    }

    @Override
    public void transform(double[] data) {
        for (int n = 0; n < length; n++) {
            multiply(data, n * ELEMENT, chirpRe[n], chirpIm[n], signal, n * ELEMENT);
        }
        Arrays.fill(signal, length * ELEMENT, padded * ELEMENT, 0);
        smooth.transform(signal);
        // A forward transform of the reversed sequence is the inverse transform.
        for (int k = 0; k < padded; k++) {
            int at = smooth.placeOf(k);
            multiply(signal, at, filter[at], filter[at + LANES], product, (k == 0 ? 0 : padded - k) * ELEMENT);
        }
        smooth.transform(product);
        for (int k = 0; k < length; k++) {
            multiply(product, smooth.placeOf(k), chirpRe[k], chirpIm[k], data, k * ELEMENT);
        }
    }

    private static void multiply(double[] from, int source, double factorRe, double factorIm, double[] to, int target) {
        DoubleVector re = fromArray(SPECIES, from, source);
        DoubleVector im = fromArray(SPECIES, from, source + LANES);
        DoubleVector real = broadcast(SPECIES, factorRe);
        DoubleVector imaginary = broadcast(SPECIES, factorIm);
        re.mul(real).sub(im.mul(imaginary)).intoArray(to, target);
        re.fma(imaginary, im.mul(real)).intoArray(to, target + LANES);
    }
}
