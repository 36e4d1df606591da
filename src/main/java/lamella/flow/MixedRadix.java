package lamella.flow;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/** Cooley–Tukey by decimation in frequency. The result is left in digit-reversed order. */
final class MixedRadix implements Fourier {
    private static final int ELEMENT = 2 * LANES;

    private final int length;
    private final int[] radices;
    private final int[] places;
    /** exp(−2πi k/N). */
    private final double[] cosines;

    private final double[] sines;
    private final double[] pairs;

    MixedRadix(int length) {
        this.length = length;
        radices = factor(length);
        cosines = new double[length];
        sines = new double[length];
        places = new int[length];
        for (int k = 0; k < length; k++) {
            cosines[k] = StrictMath.cos(2 * Math.PI * k / length);
            sines[k] = -StrictMath.sin(2 * Math.PI * k / length);
            int rest = k;
            int block = length;
            for (int radix : radices) {
                block /= radix;
                places[k] += rest % radix * block * ELEMENT;
                rest /= radix;
            }
        }
        pairs = new double[LARGEST_DIRECT_PRIME * ELEMENT];
    }

    @Override
    public int placeOf(int k) {
        return places[k];
    }

    @Override
    public void transform(double[] data) {
        int block = length;
        for (int radix : radices) {
            if (radix == 4) {
                passOfFour(data, block);
            } else if (radix == 2) {
                passOfTwo(data, block);
            } else {
                oddPass(data, block, radix);
            }
            block /= radix;
        }
    }

    /** Fours first and the greatest prime last, where it needs no twiddle factors. */
    private static int[] factor(int length) {
        List<Integer> radices = new ArrayList<>();
        int rest = length;
        for (; rest % 4 == 0; rest /= 4) {
            radices.add(4);
        }
        for (int prime = 2; rest > 1; prime++) {
            for (; rest % prime == 0; rest /= prime) {
                radices.add(prime);
            }
        }
        return radices.stream().mapToInt(Integer::intValue).toArray();
    }

    private void passOfFour(double[] data, int block) {
        int span = block / 4 * ELEMENT;
        int end = length * ELEMENT;
        for (int first = 0, turn = 0; first < span; first += ELEMENT, turn += length / block) {
            for (int a = first; a < end; a += 4 * span) {
                butterflyOfFour(data, a, span, turn);
            }
        }
    }

    private void butterflyOfFour(double[] data, int a, int span, int turn) {
        int b = a + span;
        int c = b + span;
        int d = c + span;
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
        DoubleVector cosine = broadcast(SPECIES, cosines[2 * turn]);
        DoubleVector sine = broadcast(SPECIES, sines[2 * turn]);
        re.mul(cosine).sub(im.mul(sine)).intoArray(data, c);
        re.fma(sine, im.mul(cosine)).intoArray(data, c + LANES);

        evenRe = aRe.sub(cRe);
        evenIm = aIm.sub(cIm);
        oddRe = bIm.sub(dIm);
        oddIm = dRe.sub(bRe);
        re = evenRe.add(oddRe);
        im = evenIm.add(oddIm);
        cosine = broadcast(SPECIES, cosines[turn]);
        sine = broadcast(SPECIES, sines[turn]);
        re.mul(cosine).sub(im.mul(sine)).intoArray(data, b);
        re.fma(sine, im.mul(cosine)).intoArray(data, b + LANES);
        re = evenRe.sub(oddRe);
        im = evenIm.sub(oddIm);
        cosine = broadcast(SPECIES, cosines[3 * turn]);
        sine = broadcast(SPECIES, sines[3 * turn]);
        re.mul(cosine).sub(im.mul(sine)).intoArray(data, d);
        re.fma(sine, im.mul(cosine)).intoArray(data, d + LANES);
    }

    private void passOfTwo(double[] data, int block) {
        int span = block / 2 * ELEMENT;
        int end = length * ELEMENT;
        for (int first = 0, turn = 0; first < span; first += ELEMENT, turn += length / block) {
            for (int a = first; a < end; a += 2 * span) {
                butterflyOfTwo(data, a, a + span, turn);
            }
        }
    }

    private void butterflyOfTwo(double[] data, int a, int b, int turn) {
        DoubleVector aRe = fromArray(SPECIES, data, a);
        DoubleVector aIm = fromArray(SPECIES, data, a + LANES);
        DoubleVector bRe = fromArray(SPECIES, data, b);
        DoubleVector bIm = fromArray(SPECIES, data, b + LANES);
        aRe.add(bRe).intoArray(data, a);
        aIm.add(bIm).intoArray(data, a + LANES);
        DoubleVector re = aRe.sub(bRe);
        DoubleVector im = aIm.sub(bIm);
        DoubleVector cosine = broadcast(SPECIES, cosines[turn]);
        DoubleVector sine = broadcast(SPECIES, sines[turn]);
        re.mul(cosine).sub(im.mul(sine)).intoArray(data, b);
        re.fma(sine, im.mul(cosine)).intoArray(data, b + LANES);
    }

    private void oddPass(double[] data, int block, int radix) {
        int span = block / radix * ELEMENT;
        int end = length * ELEMENT;
        for (int first = 0, turn = 0; first < span; first += ELEMENT, turn += length / block) {
            for (int a = first; a < end; a += radix * span) {
                foldPairs(data, a, span, radix);
                for (int k = 1; 2 * k < radix; k++) {
                    sumPairs(data, a + k * span, a + (radix - k) * span, k, radix);
                }
                for (int k = 1; turn > 0 && k < radix; k++) {
                    turn(data, a + k * span, k * turn);
                }
            }
        }
    }

    /** Elements n and radix − n share their cosines and sines, so their sum and difference halve the work. */
    private void foldPairs(double[] data, int a, int span, int radix) {
        DoubleVector totalRe = fromArray(SPECIES, data, a);
        DoubleVector totalIm = fromArray(SPECIES, data, a + LANES);
        totalRe.intoArray(pairs, 0);
        totalIm.intoArray(pairs, LANES);
        int low = a + span;
        int high = a + (radix - 1) * span;
        for (int pair = ELEMENT; low < high; low += span, high -= span, pair += 2 * ELEMENT) {
            DoubleVector lowRe = fromArray(SPECIES, data, low);
            DoubleVector lowIm = fromArray(SPECIES, data, low + LANES);
            DoubleVector highRe = fromArray(SPECIES, data, high);
            DoubleVector highIm = fromArray(SPECIES, data, high + LANES);
            DoubleVector sumRe = lowRe.add(highRe);
            DoubleVector sumIm = lowIm.add(highIm);
            sumRe.intoArray(pairs, pair);
            sumIm.intoArray(pairs, pair + LANES);
            lowRe.sub(highRe).intoArray(pairs, pair + ELEMENT);
            lowIm.sub(highIm).intoArray(pairs, pair + ELEMENT + LANES);
            totalRe = totalRe.add(sumRe);
            totalIm = totalIm.add(sumIm);
        }
        totalRe.intoArray(data, a);
        totalIm.intoArray(data, a + LANES);
    }

    /** Outputs k and radix − k. */
    private void sumPairs(double[] data, int low, int high, int k, int radix) {
        DoubleVector evenRe = fromArray(SPECIES, pairs, 0);
        DoubleVector evenIm = fromArray(SPECIES, pairs, LANES);
        DoubleVector oddRe = broadcast(SPECIES, 0);
        DoubleVector oddIm = broadcast(SPECIES, 0);
        int step = k * (length / radix);
        int turn = 0;
        for (int pair = ELEMENT; pair < radix * ELEMENT; pair += 2 * ELEMENT) {
            turn += turn + step < length ? step : step - length;
            DoubleVector cosine = broadcast(SPECIES, cosines[turn]);
            DoubleVector sine = broadcast(SPECIES, sines[turn]);
            evenRe = fromArray(SPECIES, pairs, pair).fma(cosine, evenRe);
            evenIm = fromArray(SPECIES, pairs, pair + LANES).fma(cosine, evenIm);
            oddRe = fromArray(SPECIES, pairs, pair + ELEMENT).fma(sine, oddRe);
            oddIm = fromArray(SPECIES, pairs, pair + ELEMENT + LANES).fma(sine, oddIm);
        }
        evenRe.sub(oddIm).intoArray(data, low);
        evenIm.add(oddRe).intoArray(data, low + LANES);
        evenRe.add(oddIm).intoArray(data, high);
        evenIm.sub(oddRe).intoArray(data, high + LANES);
    }

    private void turn(double[] data, int at, int turn) {
        DoubleVector re = fromArray(SPECIES, data, at);
        DoubleVector im = fromArray(SPECIES, data, at + LANES);
        DoubleVector cosine = broadcast(SPECIES, cosines[turn]);
        DoubleVector sine = broadcast(SPECIES, sines[turn]);
        re.mul(cosine).sub(im.mul(sine)).intoArray(data, at);
        re.fma(sine, im.mul(cosine)).intoArray(data, at + LANES);
    }
}
