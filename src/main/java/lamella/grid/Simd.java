package lamella.grid;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The machine's vector shape.
 *
 * <p>Kernels keep their vectors within one method, because a vector that crosses a call the JIT does not inline is
 * boxed. They have no scalar tail: they run on into the padding that {@link Grid} leaves after each row.
 */
public final class Simd {
    public static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    public static final int LANES = SPECIES.length();

    private Simd() {}

    public static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }

    public static DoubleVector splat(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
