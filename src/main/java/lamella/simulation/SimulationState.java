package lamella.simulation;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that a simulation needs, beside its scenario, to go on bit for bit: named arrays of numbers.
 *
 * <p>Checkpoints store these names and arrays as they are, so a name keeps its meaning for good. The arrays are not
 * copied, and nobody may change them.
 */
public final class SimulationState {
    private final SortedMap<String, double[]> arrays;

    public SimulationState(SortedMap<String, double[]> arrays) {
        this.arrays = Collections.unmodifiableSortedMap(new TreeMap<>(arrays));
    }

    public SortedMap<String, double[]> arrays() {
        return arrays;
    }

    /** The simulated time, which may lie between two frames. */
    public double time() {
        return array("clock")[0];
    }

    /** For what a state of an earlier release may lack. */
    double[] arrayOr(String name, double... fallback) {
        return arrays.getOrDefault(name, fallback);
    }

    double[] array(String name) {
        double[] array = arrays.get(name);
        if (array == null) {
            throw new IllegalArgumentException("the saved state has no \"" + name + "\", which this case needs");
        }
        return array;
    }

    double[] array(String name, int length) {
        double[] array = array(name);
        if (array.length != length) {
            throw new IllegalArgumentException(
                    "the saved \"" + name + "\" has " + array.length + " values, but this case needs " + length);
        }
        return array;
    }
}
