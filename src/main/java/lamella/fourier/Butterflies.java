package lamella.fourier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.fourier.Fourier.ELEMENT;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.DoubleVector;

/** One pass of {@link MixedRadix}: short transforms across each block of the data, and their twiddle factors. */
final class Butterflies {
    private final int radix;
    /** The distance in the data between the elements of a butterfly. */
    private final int span;
    /** Where each butterfly begins. */
    private final int[] firsts;
    /** For each butterfly, the cosine and the sine that turn each of its outputs but the first. */
    private final double[] twiddles;

    private final OddTransform odd;

    Butterflies(int length, int block, int radix) {
        this.radix = radix;
        int perBlock = block / radix;
        span = perBlock * ELEMENT;
        odd = new OddTransform(radix, span);
        firsts = new int[length / radix];
        twiddles = new double[2 * (radix - 1) * firsts.length];
        for (int n = 0, at = 0; n < firsts.length; n++) {
            firsts[n] = (n / perBlock * block + n % perBlock) * ELEMENT;
            for (int output = 1; output < radix; output++) {
                double angle = -2 * Math.PI * output * (n % perBlock) / block;
                twiddles[at++] = StrictMath.cos(angle);
                twiddles[at++] = StrictMath.sin(angle);
            }
        }
    }

    void apply(double[] data) {
        if (radix == 4) {
            ofFour(data);
        } else if (radix == 2) {
            ofTwo(data);
        } else {
            odd.apply(data, firsts);
            for (int output = 1; span > ELEMENT && output < radix; output++) {
                turn(data, output);
            }
        }
    }

    private void ofFour(double[] data) {
        int[] starts = firsts;
        double[] turns = twiddles;
        int step = bounded(span);
        for (int n = 0; n < starts.length; n++) {
            int a = bounded(starts[n]);
            int b = a + step;
            int c = b + step;
            int d = c + step;
            DoubleVector aRe = fromArray(SPECIES, data, a);
            DoubleVector aIm = fromArray(SPECIES, data, a + LANES);
            DoubleVector bRe = fromArray(SPECIES, data, b);
            DoubleVector bIm = fromArray(SPECIES, data, b + LANES);
            DoubleVector cRe = fromArray(SPECIES, data, c);
            DoubleVector cIm = fromArray(SPECIES, data, c + LANES);
            DoubleVector dRe = fromArray(SPECIES, data, d);
            DoubleVector dIm = fromArray(SPECIES, data, d + LANES);
            DoubleVector evenRe = aRe.add(cRe);
            DoubleVector evenIm = aIm.add(cIm);
            DoubleVector oddRe = bRe.add(dRe);
            DoubleVector oddIm = bIm.add(dIm);
            evenRe.add(oddRe).intoArray(data, a);
            evenIm.add(oddIm).intoArray(data, a + LANES);
            DoubleVector re = evenRe.sub(oddRe);
            DoubleVector im = evenIm.sub(oddIm);
            DoubleVector cosine = broadcast(SPECIES, turns[6 * n + 2]);
            DoubleVector sine = broadcast(SPECIES, turns[6 * n + 3]);
            re.mul(cosine).sub(im.mul(sine)).intoArray(data, c);
            re.fma(sine, im.mul(cosine)).intoArray(data, c + LANES);

            evenRe = aRe.sub(cRe);
            evenIm = aIm.sub(cIm);
            oddRe = bIm.sub(dIm);
            oddIm = dRe.sub(bRe);
            re = evenRe.add(oddRe);
            im = evenIm.add(oddIm);
            cosine = broadcast(SPECIES, turns[6 * n]);
            sine = broadcast(SPECIES, turns[6 * n + 1]);
            re.mul(cosine).sub(im.mul(sine)).intoArray(data, b);
            re.fma(sine, im.mul(cosine)).intoArray(data, b + LANES);
            re = evenRe.sub(oddRe);
            im = evenIm.sub(oddIm);
            cosine = broadcast(SPECIES, turns[6 * n + 4]);
            sine = broadcast(SPECIES, turns[6 * n + 5]);
            re.mul(cosine).sub(im.mul(sine)).intoArray(data, d);
            re.fma(sine, im.mul(cosine)).intoArray(data, d + LANES);
        }
    }

    private void ofTwo(double[] data) {
        int[] starts = firsts;
        double[] turns = twiddles;
        int step = bounded(span);
        for (int n = 0; n < starts.length; n++) {
            int a = bounded(starts[n]);
            int b = a + step;
            DoubleVector aRe = fromArray(SPECIES, data, a);
            DoubleVector aIm = fromArray(SPECIES, data, a + LANES);
            DoubleVector bRe = fromArray(SPECIES, data, b);
            DoubleVector bIm = fromArray(SPECIES, data, b + LANES);
            aRe.add(bRe).intoArray(data, a);
            aIm.add(bIm).intoArray(data, a + LANES);
            DoubleVector re = aRe.sub(bRe);
            DoubleVector im = aIm.sub(bIm);
            DoubleVector cosine = broadcast(SPECIES, turns[2 * n]);
            DoubleVector sine = broadcast(SPECIES, turns[2 * n + 1]);
            re.mul(cosine).sub(im.mul(sine)).intoArray(data, b);
            re.fma(sine, im.mul(cosine)).intoArray(data, b + LANES);
        }
    }

    /** Applies its twiddle factor to one output of every butterfly. */
    private void turn(double[] data, int output) {
        for (int n = 0, turn = 2 * (output - 1); n < firsts.length; n++, turn += 2 * (radix - 1)) {
            int at = bounded(firsts[n] + output * span);
            DoubleVector re = fromArray(SPECIES, data, at);
            DoubleVector im = fromArray(SPECIES, data, at + LANES);
            DoubleVector cosine = broadcast(SPECIES, twiddles[turn]);
            DoubleVector sine = broadcast(SPECIES, twiddles[turn + 1]);
            re.mul(cosine).sub(im.mul(sine)).intoArray(data, at);
            re.fma(sine, im.mul(cosine)).intoArray(data, at + LANES);
        }
    }
}
