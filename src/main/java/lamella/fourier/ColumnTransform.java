package lamella.fourier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;

/**
 * Takes a strip of a field's columns to the eigenvectors of ∂²/∂y² and back: cosines between walls (Makhoul, IEEE Trans.
 * ASSP 28, 1980), or cosines and sines if y is periodic.
 *
 * <p>The vectors lie across the columns, so nothing is transposed. Half of the strip rides as the imaginary part.
 */
public final class ColumnTransform {
    /** Columns in a strip. */
    public static final int STRIP = 2 * LANES;

    private final int rows;
    private final int stride;
    private final int unpairedStep;
    private final Fourier fourier;
    private final double[] data;
    /** For each element of the sequence: the offset in the field of its row, its place in the data, and where its transform lands. */
    private final int[] rowOf;

    private final int[] inOrder;
    private final int[] placeOf;
    /** w_k = exp(−πi k/2N) between walls, else 1. */
    private final double[] shiftRe;

    private final double[] shiftIm;

    public ColumnTransform(Grid grid) {
        rows = grid.ny();
        stride = grid.stride();
        unpairedStep = rows % 2 == 0 ? rows / 2 : rows;
        fourier = Fourier.ofLength(rows);
        data = new double[rows * STRIP];
        rowOf = new int[rows];
        inOrder = new int[rows];
        placeOf = new int[rows];
        shiftRe = new double[rows];
        shiftIm = new double[rows];
        for (int n = 0; n < rows; n++) {
            int evenThenOdd = 2 * n < rows ? 2 * n : 2 * (rows - n) - 1;
            rowOf[n] = stride * (grid.periodicY() ? n : evenThenOdd);
            inOrder[n] = n * STRIP;
            placeOf[n] = fourier.placeOf(n);
            double angle = grid.periodicY() ? 0 : Math.PI * n / (2 * rows);
            shiftRe[n] = StrictMath.cos(angle);
            shiftIm[n] = -StrictMath.sin(angle);
        }
    }

    /** −∂²/∂y² of the mode in row k, over that mode. */
    public static double eigenvalue(Grid grid, int k) {
        double sine = StrictMath.sin(Math.PI * k / (grid.periodicY() ? grid.ny() : 2 * grid.ny()));
        return 4 * sine * sine / (grid.dy() * grid.dy());
    }

    /** Replaces the strip that begins at field index {@code strip} by its modes. A round trip multiplies by 2N. */
    public void forward(double[] field, int strip) {
        move(field, strip, rowOf, data, 0, inOrder);
        fourier.transform(data);
        separate(field, strip);
        // Modes 0 and N/2 are their own partners.
        for (int k = 0; k < rows; k += unpairedStep) {
            copy(data, placeOf[k], field, strip + k * stride, 2);
        }
    }

    /** The inverse is a forward transform of the modes in reverse order. */
    public void inverse(double[] modes, double[] field, int strip) {
        join(modes, strip);
        for (int k = 0; k < rows; k += unpairedStep) {
            copy(modes, strip + k * stride, data, k * STRIP, 1);
        }
        fourier.transform(data);
        move(data, 0, placeOf, field, strip, rowOf);
    }

    private static void copy(double[] from, int source, double[] to, int target, double factor) {
        for (int i = 0; i < STRIP; i++) {
            to[target + i] = factor * from[source + i];
        }
    }

    private static void move(double[] from, int source, int[] sources, double[] to, int target, int[] targets) {
        for (int n = 0; n < sources.length; n++) {
            int read = bounded(source + sources[n]);
            int write = bounded(target + targets[n]);
            fromArray(SPECIES, from, read).intoArray(to, write);
            fromArray(SPECIES, from, read + LANES).intoArray(to, write + LANES);
        }
    }

    /** X_k = w Z_k + w̄ Z_{N−k} and X_{N−k} = i(w Z_k − w̄ Z_{N−k}). */
    private void separate(double[] field, int strip) {
        for (int k = 1, pairs = (rows + 1) / 2; k < pairs; k++) {
            DoubleVector cosine = broadcast(SPECIES, shiftRe[k]);
            DoubleVector sine = broadcast(SPECIES, shiftIm[k]);
            int low = bounded(placeOf[k]);
            int high = bounded(placeOf[rows - k]);
            DoubleVector lowRe = fromArray(SPECIES, data, low);
            DoubleVector lowIm = fromArray(SPECIES, data, low + LANES);
            DoubleVector highRe = fromArray(SPECIES, data, high);
            DoubleVector highIm = fromArray(SPECIES, data, high + LANES);
            DoubleVector sumRe = lowRe.add(highRe);
            DoubleVector sumIm = lowIm.add(highIm);
            DoubleVector turnedRe = highIm.sub(lowIm);
            DoubleVector turnedIm = lowRe.sub(highRe);
            low = bounded(strip + k * stride);
            high = bounded(strip + (rows - k) * stride);
            sumRe.fma(cosine, turnedRe.mul(sine)).intoArray(field, low);
            sumIm.fma(cosine, turnedIm.mul(sine)).intoArray(field, low + LANES);
            turnedRe.mul(cosine).sub(sumRe.mul(sine)).intoArray(field, high);
            turnedIm.mul(cosine).sub(sumIm.mul(sine)).intoArray(field, high + LANES);
        }
    }

    /** The inverse of {@link #separate}, times two, with Z_k and Z_{N−k} changing places. */
    private void join(double[] modes, int strip) {
        for (int k = 1, pairs = (rows + 1) / 2; k < pairs; k++) {
            DoubleVector cosine = broadcast(SPECIES, shiftRe[k]);
            DoubleVector sine = broadcast(SPECIES, shiftIm[k]);
            int low = bounded(strip + k * stride);
            int high = bounded(strip + (rows - k) * stride);
            DoubleVector lowRe = fromArray(SPECIES, modes, low);
            DoubleVector lowIm = fromArray(SPECIES, modes, low + LANES);
            DoubleVector highRe = fromArray(SPECIES, modes, high);
            DoubleVector highIm = fromArray(SPECIES, modes, high + LANES);
            DoubleVector sumRe = lowRe.mul(cosine).sub(highRe.mul(sine));
            DoubleVector sumIm = lowIm.mul(cosine).sub(highIm.mul(sine));
            DoubleVector turnedRe = lowRe.fma(sine, highRe.mul(cosine));
            DoubleVector turnedIm = lowIm.fma(sine, highIm.mul(cosine));
            low = bounded(k * STRIP);
            high = bounded((rows - k) * STRIP);
            sumRe.add(turnedIm).intoArray(data, high);
            sumIm.sub(turnedRe).intoArray(data, high + LANES);
            sumRe.sub(turnedIm).intoArray(data, low);
            sumIm.add(turnedRe).intoArray(data, low + LANES);
        }
    }
}
