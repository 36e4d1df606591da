package lamella.grid;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The machine's vector shape.
 *
 * <p>Kernels pass no vector to or from a method of ours, however small: the JIT gives up inlining those in a large
 * caller, and then boxes every vector. Kernels have no scalar tail; they run on into the padding that {@link Grid}
 * leaves after each row.
 */
public final class Simd {
    /** A test sets the property, to try the widths of other machines. */
    public static final VectorSpecies<Double> SPECIES = VectorSpecies.of(
            double.class,
            VectorShape.forBitSize(Double.SIZE
                    * Integer.getInteger("lamella.lanes", Math.min(8, DoubleVector.SPECIES_PREFERRED.length()))));

    /** Twice as many floats, in a vector of the same size. */
    public static final VectorSpecies<Float> FLOATS = SPECIES.withLanes(float.class);

    public static final int LANES = SPECIES.length();

    /** Above every index of the largest field, and low enough for four to add up without overflow. */
    private static final int INDEX_BITS = (1 << 29) - 1;

    private Simd() {}

    /**
     * An index or length, unchanged. The JIT learns from this that sums of such values cannot overflow, and so folds
     * them into addresses. Otherwise a third of a kernel's instructions compute addresses.
     */
    public static int bounded(int index) {
        return index & INDEX_BITS;
    }
}
