package lamella.fourier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.fourier.Fourier.ELEMENT;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The Fourier transform of a short, odd length N, by its definition. Elements n and N − n share their cosines and sines,
 * so their sum and difference halve the work.
 */
final class OddTransform {
    private final int length;
    private final int span;
    /** Vectors of the cosine and sine of −2πnk/N, for k and then n from 1 to N/2. */
    private final double[] rotations;
    /** Element 0, and then the sum and the difference of each pair. */
    private final double[] pairs;

    /** The elements lie {@code span} apart in the data. */
    OddTransform(int length, int span) {
        this.length = length;
        this.span = span;
        int half = length / 2;
        pairs = new double[length * ELEMENT];
        rotations = new double[half * half * ELEMENT];
        for (int k = 1, at = 0; k <= half; k++) {
            for (int n = 1; n <= half; n++, at += ELEMENT) {
                double angle = -2 * Math.PI * (n * k % length) / length;
                Arrays.fill(rotations, at, at + LANES, StrictMath.cos(angle));
                Arrays.fill(rotations, at + LANES, at + ELEMENT, StrictMath.sin(angle));
            }
        }
    }

    /** Transforms in place the sequences that begin at {@code firsts}. */
    void apply(double[] data, int[] firsts) {
        if (length == 5) {
            ofFive(data, firsts);
            return;
        }
        for (int first : firsts) {
            foldPairs(data, first);
            sumPairs(data, first);
        }
    }

    private void foldPairs(double[] data, int first) {
        double[] out = pairs;
        int a = bounded(first);
        DoubleVector totalRe = fromArray(SPECIES, data, a);
        DoubleVector totalIm = fromArray(SPECIES, data, a + LANES);
        totalRe.intoArray(out, 0);
        totalIm.intoArray(out, LANES);
        for (int n = 1; 2 * n < length; n++) {
            int low = bounded(a + n * span);
            int high = bounded(a + (length - n) * span);
            int pair = bounded(2 * n * ELEMENT);
            DoubleVector lowRe = fromArray(SPECIES, data, low);
            DoubleVector lowIm = fromArray(SPECIES, data, low + LANES);
            DoubleVector highRe = fromArray(SPECIES, data, high);
            DoubleVector highIm = fromArray(SPECIES, data, high + LANES);
            DoubleVector sumRe = lowRe.add(highRe);
            DoubleVector sumIm = lowIm.add(highIm);
            sumRe.intoArray(out, pair - ELEMENT);
            sumIm.intoArray(out, pair - ELEMENT + LANES);
            lowRe.sub(highRe).intoArray(out, pair);
            lowIm.sub(highIm).intoArray(out, pair + LANES);
            totalRe = totalRe.add(sumRe);
            totalIm = totalIm.add(sumIm);
        }
        totalRe.intoArray(data, a);
        totalIm.intoArray(data, a + LANES);
    }

    private void sumPairs(double[] data, int first) {
        double[] in = pairs;
        double[] turns = rotations;
        int end = bounded(length / 2 * ELEMENT);
        for (int k = 1; 2 * k < length; k++) {
            int turn = bounded((k - 1) * end);
            DoubleVector evenRe = fromArray(SPECIES, in, 0);
            DoubleVector evenIm = fromArray(SPECIES, in, LANES);
            DoubleVector oddRe = broadcast(SPECIES, 0);
            DoubleVector oddIm = oddRe;
            for (int n = 0; n < end; n += ELEMENT) {
                int pair = 2 * n + ELEMENT;
                DoubleVector cosine = fromArray(SPECIES, turns, turn + n);
                DoubleVector sine = fromArray(SPECIES, turns, turn + n + LANES);
                evenRe = cosine.fma(fromArray(SPECIES, in, pair), evenRe);
                evenIm = cosine.fma(fromArray(SPECIES, in, pair + LANES), evenIm);
                oddRe = sine.fma(fromArray(SPECIES, in, pair + ELEMENT), oddRe);
                oddIm = sine.fma(fromArray(SPECIES, in, pair + ELEMENT + LANES), oddIm);
            }
            int low = bounded(first + k * span);
            int high = bounded(first + (length - k) * span);
            evenRe.sub(oddIm).intoArray(data, low);
            evenIm.add(oddRe).intoArray(data, low + LANES);
            evenRe.add(oddIm).intoArray(data, high);
            evenIm.sub(oddRe).intoArray(data, high + LANES);
        }
    }

    /** The same two steps written out, since round cell counts have this factor. */
    private void ofFive(double[] data, int[] firsts) {
        DoubleVector cos1 = fromArray(SPECIES, rotations, 0);
        DoubleVector sin1 = fromArray(SPECIES, rotations, LANES);
        DoubleVector cos2 = fromArray(SPECIES, rotations, ELEMENT);
        DoubleVector sin2 = fromArray(SPECIES, rotations, ELEMENT + LANES);
        DoubleVector sin4 = fromArray(SPECIES, rotations, 3 * ELEMENT + LANES);
        int step = bounded(span);
        for (int first : firsts) {
            int a = bounded(first);
            int b = a + step;
            int c = b + step;
            int d = c + step;
            int e = d + step;
            DoubleVector low = fromArray(SPECIES, data, b);
            DoubleVector high = fromArray(SPECIES, data, e);
            DoubleVector sum1Re = low.add(high);
            DoubleVector gap1Re = low.sub(high);
            low = fromArray(SPECIES, data, b + LANES);
            high = fromArray(SPECIES, data, e + LANES);
            DoubleVector sum1Im = low.add(high);
            DoubleVector gap1Im = low.sub(high);
            low = fromArray(SPECIES, data, c);
            high = fromArray(SPECIES, data, d);
            DoubleVector sum2Re = low.add(high);
            DoubleVector gap2Re = low.sub(high);
            low = fromArray(SPECIES, data, c + LANES);
            high = fromArray(SPECIES, data, d + LANES);
            DoubleVector sum2Im = low.add(high);
            DoubleVector gap2Im = low.sub(high);

            DoubleVector aRe = fromArray(SPECIES, data, a);
            aRe.add(sum1Re).add(sum2Re).intoArray(data, a);
            DoubleVector even = sum1Re.fma(cos1, sum2Re.fma(cos2, aRe));
            DoubleVector odd = gap1Im.fma(sin1, gap2Im.mul(sin2));
            even.sub(odd).intoArray(data, b);
            even.add(odd).intoArray(data, e);
            even = sum1Re.fma(cos2, sum2Re.fma(cos1, aRe));
            odd = gap1Im.fma(sin2, gap2Im.mul(sin4));
            even.sub(odd).intoArray(data, c);
            even.add(odd).intoArray(data, d);

            DoubleVector aIm = fromArray(SPECIES, data, a + LANES);
            aIm.add(sum1Im).add(sum2Im).intoArray(data, a + LANES);
            even = sum1Im.fma(cos1, sum2Im.fma(cos2, aIm));
            odd = gap1Re.fma(sin1, gap2Re.mul(sin2));
            even.add(odd).intoArray(data, b + LANES);
            even.sub(odd).intoArray(data, e + LANES);
            even = sum1Im.fma(cos2, sum2Im.fma(cos1, aIm));
            odd = gap1Re.fma(sin2, gap2Re.mul(sin4));
            even.add(odd).intoArray(data, c + LANES);
            even.sub(odd).intoArray(data, d + LANES);
        }
    }
}
