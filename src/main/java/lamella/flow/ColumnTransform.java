package lamella.flow;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;

/**
 * Takes a strip of a field's columns to the eigenvectors of ∂²/∂y² and back: cosines between walls (Makhoul, IEEE Trans.
 * ASSP 28, 1980), or cosines and sines if y is periodic.
 *
 * <p>The vectors lie across the columns, so nothing is transposed. Half of the strip rides as the imaginary part.
 */
final class ColumnTransform {
    /** Columns in a strip. */
    static final int STRIP = 2 * LANES;

    private final int rows;
    private final int stride;
    private final Fourier fourier;
    private final double[] data;
    /** For each element of the sequence: the offset in the field of its row, and where its transform lands. */
    private final int[] rowOf;

    private final int[] placeOf;
    /** w_k = exp(−πi k/2N) between walls, else 1. */
    private final double[] shiftRe;

    private final double[] shiftIm;

    ColumnTransform(Grid grid) {
        rows = grid.ny();
        stride = grid.stride();
        fourier = Fourier.ofLength(rows);
        data = new double[rows * STRIP];
        rowOf = new int[rows];
        placeOf = new int[rows];
        shiftRe = new double[rows];
        shiftIm = new double[rows];
        for (int n = 0; n < rows; n++) {
            int evenThenOdd = 2 * n < rows ? 2 * n : 2 * (rows - n) - 1;
            rowOf[n] = stride * (grid.periodicY() ? n : evenThenOdd);
            placeOf[n] = fourier.placeOf(n);
            double angle = grid.periodicY() ? 0 : Math.PI * n / (2 * rows);
            shiftRe[n] = StrictMath.cos(angle);
            shiftIm[n] = -StrictMath.sin(angle);
        }
    }

    /** −∂²/∂y² of the mode in row k, over that mode. */
    static double eigenvalue(Grid grid, int k) {
        double sine = StrictMath.sin(Math.PI * k / (grid.periodicY() ? grid.ny() : 2 * grid.ny()));
        return 4 * sine * sine / (grid.dy() * grid.dy());
    }

    /** Replaces the strip that begins at field index {@code strip} by its modes. A round trip multiplies by 2N. */
    void forward(double[] field, int strip) {
        for (int n = 0; n < rows; n++) {
            copy(field, strip + rowOf[n], data, n * STRIP, 1);
        }
        fourier.transform(data);
        copy(data, placeOf[0], field, strip, 2);
        for (int k = 1; 2 * k < rows; k++) {
            separate(k, field, strip);
        }
        if (rows % 2 == 0) {
            copy(data, placeOf[rows / 2], field, strip + rows / 2 * stride, 2);
        }
    }

    /** The inverse is a forward transform of the modes in reverse order. */
    void inverse(double[] modes, double[] field, int strip) {
        copy(modes, strip, data, 0, 1);
        for (int k = 1; 2 * k < rows; k++) {
            join(k, modes, strip);
        }
        if (rows % 2 == 0) {
            copy(modes, strip + rows / 2 * stride, data, rows / 2 * STRIP, 1);
        }
        fourier.transform(data);
        for (int n = 0; n < rows; n++) {
            copy(data, placeOf[n], field, strip + rowOf[n], 1);
        }
    }

    private static void copy(double[] from, int source, double[] to, int target, double factor) {
        DoubleVector scale = broadcast(SPECIES, factor);
        fromArray(SPECIES, from, source).mul(scale).intoArray(to, target);
        fromArray(SPECIES, from, source + LANES).mul(scale).intoArray(to, target + LANES);
    }

    /** X_k = w Z_k + w̄ Z_{N−k} and X_{N−k} = i(w Z_k − w̄ Z_{N−k}). */
    private void separate(int k, double[] field, int strip) {
        DoubleVector cosine = broadcast(SPECIES, shiftRe[k]);
        DoubleVector sine = broadcast(SPECIES, shiftIm[k]);
        DoubleVector lowRe = fromArray(SPECIES, data, placeOf[k]);
        DoubleVector lowIm = fromArray(SPECIES, data, placeOf[k] + LANES);
        DoubleVector highRe = fromArray(SPECIES, data, placeOf[rows - k]);
        DoubleVector highIm = fromArray(SPECIES, data, placeOf[rows - k] + LANES);
        DoubleVector sumRe = lowRe.add(highRe);
        DoubleVector sumIm = lowIm.add(highIm);
        DoubleVector turnedRe = highIm.sub(lowIm);
        DoubleVector turnedIm = lowRe.sub(highRe);
        int low = strip + k * stride;
        int high = strip + (rows - k) * stride;
        sumRe.fma(cosine, turnedRe.mul(sine)).intoArray(field, low);
        sumIm.fma(cosine, turnedIm.mul(sine)).intoArray(field, low + LANES);
        turnedRe.mul(cosine).sub(sumRe.mul(sine)).intoArray(field, high);
        turnedIm.mul(cosine).sub(sumIm.mul(sine)).intoArray(field, high + LANES);
    }

    /** The inverse of {@link #separate}, times two, with Z_k and Z_{N−k} changing places. */
    private void join(int k, double[] modes, int strip) {
        DoubleVector cosine = broadcast(SPECIES, shiftRe[k]);
        DoubleVector sine = broadcast(SPECIES, shiftIm[k]);
        int low = strip + k * stride;
        int high = strip + (rows - k) * stride;
        DoubleVector lowRe = fromArray(SPECIES, modes, low);
        DoubleVector lowIm = fromArray(SPECIES, modes, low + LANES);
        DoubleVector highRe = fromArray(SPECIES, modes, high);
        DoubleVector highIm = fromArray(SPECIES, modes, high + LANES);
        DoubleVector sumRe = lowRe.mul(cosine).sub(highRe.mul(sine));
        DoubleVector sumIm = lowIm.mul(cosine).sub(highIm.mul(sine));
        DoubleVector turnedRe = lowRe.fma(sine, highRe.mul(cosine));
        DoubleVector turnedIm = lowIm.fma(sine, highIm.mul(cosine));
        sumRe.add(turnedIm).intoArray(data, (rows - k) * STRIP);
        sumIm.sub(turnedRe).intoArray(data, (rows - k) * STRIP + LANES);
        sumRe.sub(turnedIm).intoArray(data, k * STRIP);
        sumIm.add(turnedRe).intoArray(data, k * STRIP + LANES);
    }
}
