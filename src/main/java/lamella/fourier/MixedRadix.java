package lamella.fourier;

import java.util.ArrayList;
import java.util.List;

/** Cooley–Tukey by decimation in frequency. The result is left in digit-reversed order. */
final class MixedRadix implements Fourier {
    private final Butterflies[] passes;
    private final int[] places;

    MixedRadix(int length) {
        List<Integer> radices = factor(length);
        passes = new Butterflies[radices.size()];
        places = new int[length];
        int block = length;
        for (int pass = 0; pass < passes.length; pass++) {
            int radix = radices.get(pass);
            passes[pass] = new Butterflies(length, block, radix);
            for (int k = 0; k < length; k++) {
                places[k] += k / (length / block) % radix * (block / radix) * ELEMENT;
            }
            block /= radix;
        }
    }

    @Override
    public int placeOf(int k) {
        return places[k];
    }

    @Override
    public void transform(double[] data) {
        for (Butterflies pass : passes) {
            pass.apply(data);
        }
    }

    /** Fours first and the greatest prime last, where it needs no twiddle factors. */
    private static List<Integer> factor(int length) {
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
        return radices;
    }
}
