package lamella.flow;

import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.load;
import static lamella.grid.Simd.splat;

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
        DoubleVector aRe = load(data, a);
        DoubleVector aIm = load(data, a + LANES);
        DoubleVector bRe = load(data, b);
        DoubleVector bIm = load(data, b + LANES);
        DoubleVector cRe = load(data, c);
        DoubleVector cIm = load(data, c + LANES);
        DoubleVector dRe = load(data, d);
        DoubleVector dIm = load(data, d + LANES);
        DoubleVector evenRe = aRe.add(cRe);
        DoubleVector evenIm = aIm.add(cIm);
        DoubleVector oddRe = bRe.add(dRe);
        DoubleVector oddIm = bIm.add(dIm);
        evenRe.add(oddRe).intoArray(data, a);
        evenIm.add(oddIm).intoArray(data, a + LANES);
        storeTurned(evenRe.sub(oddRe), evenIm.sub(oddIm), 2 * turn, data, c);
        evenRe = aRe.sub(cRe);
        evenIm = aIm.sub(cIm);
        oddRe = bIm.sub(dIm);
        oddIm = dRe.sub(bRe);
        storeTurned(evenRe.add(oddRe), evenIm.add(oddIm), turn, data, b);
        storeTurned(evenRe.sub(oddRe), evenIm.sub(oddIm), 3 * turn, data, d);
    }

    private void storeTurned(DoubleVector re, DoubleVector im, int turn, double[] data, int at) {
        DoubleVector cosine = splat(cosines[turn]);
        DoubleVector sine = splat(sines[turn]);
        re.mul(cosine).sub(im.mul(sine)).intoArray(data, at);
        re.fma(sine, im.mul(cosine)).intoArray(data, at + LANES);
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
        DoubleVector aRe = load(data, a);
        DoubleVector aIm = load(data, a + LANES);
        DoubleVector bRe = load(data, b);
        DoubleVector bIm = load(data, b + LANES);
        aRe.add(bRe).intoArray(data, a);
        aIm.add(bIm).intoArray(data, a + LANES);
        storeTurned(aRe.sub(bRe), aIm.sub(bIm), turn, data, b);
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
        DoubleVector totalRe = load(data, a);
        DoubleVector totalIm = load(data, a + LANES);
        totalRe.intoArray(pairs, 0);
        totalIm.intoArray(pairs, LANES);
        int low = a + span;
        int high = a + (radix - 1) * span;
        for (int pair = ELEMENT; low < high; low += span, high -= span, pair += 2 * ELEMENT) {
            DoubleVector lowRe = load(data, low);
            DoubleVector lowIm = load(data, low + LANES);
            DoubleVector highRe = load(data, high);
            DoubleVector highIm = load(data, high + LANES);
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
        DoubleVector evenRe = load(pairs, 0);
        DoubleVector evenIm = load(pairs, LANES);
        DoubleVector oddRe = splat(0);
        DoubleVector oddIm = splat(0);
        int step = k * (length / radix);
        int turn = 0;
        for (int pair = ELEMENT; pair < radix * ELEMENT; pair += 2 * ELEMENT) {
            turn += turn + step < length ? step : step - length;
            DoubleVector cosine = splat(cosines[turn]);
            DoubleVector sine = splat(sines[turn]);
            evenRe = load(pairs, pair).fma(cosine, evenRe);
            evenIm = load(pairs, pair + LANES).fma(cosine, evenIm);
            oddRe = load(pairs, pair + ELEMENT).fma(sine, oddRe);
            oddIm = load(pairs, pair + ELEMENT + LANES).fma(sine, oddIm);
        }
        evenRe.sub(oddIm).intoArray(data, low);
        evenIm.add(oddRe).intoArray(data, low + LANES);
        evenRe.add(oddIm).intoArray(data, high);
        evenIm.sub(oddRe).intoArray(data, high + LANES);
    }

    private void turn(double[] data, int at, int turn) {
        storeTurned(load(data, at), load(data, at + LANES), turn, data, at);
    }
}
