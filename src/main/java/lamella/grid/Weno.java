package lamella.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * The fifth-order WENO upwind derivative (Jiang and Peng, SIAM J. Sci. Comput. 21, 2000).
 *
 * <p>This one kernel serves momentum, level-set advection and reinitialization, so the JIT compiles it once.
 */
public final class Weno {
    /** ε is this share of the middle slope squared, so that the weights do not depend on the units. */
    private static final double RELATIVE_EPSILON = 1e-6;

    /** Keeps ε positive in a constant field, and its fourth power a normal number. */
    private static final double LEAST_EPSILON = 1e-60;

    /** Vectors that the first pass hands the second for each vector of cells. */
    private static final int RECORD = 6 * LANES;

    private final double[] stencils;

    /** A kernel for one thread, and rows of up to this many cells. */
    public Weno(int longestRow) {
        stencils = new double[(longestRow / LANES + 1) * RECORD];
    }

    /**
     * Subtracts c·∂q/∂s from {@code rate[0..length)}, for the cells of {@code q} from {@code start} on.
     *
     * @param step the distance in {@code q} between neighbours along s
     * @param speed c, from {@code speedStart} on; its sign picks the upwind side
     */
    public void subtractAdvection(
            double[] q,
            int start,
            int length,
            int step,
            double spacing,
            double[] speed,
            int speedStart,
            double[] rate) {
        // One loop would be a chain of operations too long for the processor to overlap with the next.
        measureStencils(q, start, length, step, speed, speedStart);
        weighStencils(length, spacing, speed, speedStart, rate);
    }

    /** Six times the middle stencil's slope, the outer two's departures from it, and ε + smoothness of all three. */
    private void measureStencils(double[] q, int start, int length, int step, double[] speed, int speedStart) {
        double[] out = stencils;
        DoubleVector six = broadcast(SPECIES, 6);
        DoubleVector minusThree = broadcast(SPECIES, -3);
        DoubleVector bendWeight = broadcast(SPECIES, 13.0 / 3);
        DoubleVector relativeEpsilon = broadcast(SPECIES, RELATIVE_EPSILON);
        DoubleVector leastEpsilon = broadcast(SPECIES, LEAST_EPSILON);
        for (int i = 0, record = 0; i < length; i += LANES, record += RECORD) {
            int at = start + i;
            VectorMask<Double> backward =
                    fromArray(SPECIES, speed, speedStart + i).compare(VectorOperators.LT, 0);

            // Six values from far upwind to downwind, and their first and second differences.
            DoubleVector left1 = fromArray(SPECIES, q, at - step);
            DoubleVector right1 = fromArray(SPECIES, q, at + step);
            DoubleVector left2 = fromArray(SPECIES, q, at - 2 * step);
            DoubleVector right2 = fromArray(SPECIES, q, at + 2 * step);
            DoubleVector q0 =
                    fromArray(SPECIES, q, at - 3 * step).blend(fromArray(SPECIES, q, at + 3 * step), backward);
            DoubleVector q1 = left2.blend(right2, backward);
            DoubleVector q2 = left1.blend(right1, backward);
            DoubleVector q3 = fromArray(SPECIES, q, at);
            DoubleVector q4 = right1.blend(left1, backward);
            DoubleVector q5 = right2.blend(left2, backward);
            DoubleVector d1 = q2.sub(q1);
            DoubleVector d2 = q3.sub(q2);
            DoubleVector d3 = q4.sub(q3);
            DoubleVector e0 = d1.sub(q1.sub(q0));
            DoubleVector e1 = d2.sub(d1);
            DoubleVector e2 = d3.sub(d2);
            DoubleVector e3 = q5.sub(q4).sub(d3);

            DoubleVector t0 = e0.sub(e1);
            DoubleVector t1 = e1.sub(e2);
            DoubleVector t2 = e2.sub(e3);
            DoubleVector g0 = e1.fma(minusThree, e0);
            DoubleVector g1 = e1.add(e2);
            DoubleVector g2 = e2.fma(minusThree, e3);
            DoubleVector epsilon = d2.mul(d2).fma(relativeEpsilon, leastEpsilon);
            d2.fma(six, g1.add(e2)).intoArray(out, record);
            t0.sub(t1).intoArray(out, record + LANES);
            t1.sub(t2).intoArray(out, record + 2 * LANES);
            t0.mul(bendWeight).fma(t0, g0.fma(g0, epsilon)).intoArray(out, record + 3 * LANES);
            t1.mul(bendWeight).fma(t1, g1.fma(g1, epsilon)).intoArray(out, record + 4 * LANES);
            t2.mul(bendWeight).fma(t2, g2.fma(g2, epsilon)).intoArray(out, record + 5 * LANES);
        }
    }

    /** The weights 1 : 6 : 3 over (ε + smoothness)² are put over a common denominator, which leaves one division. */
    private void weighStencils(int length, double spacing, double[] speed, int speedStart, double[] rate) {
        double[] in = stencils;
        DoubleVector scale = broadcast(SPECIES, -1 / (6 * spacing));
        DoubleVector two = broadcast(SPECIES, 2);
        DoubleVector three = broadcast(SPECIES, 3);
        for (int i = 0, record = 0; i < length; i += LANES, record += RECORD) {
            DoubleVector s0 = fromArray(SPECIES, in, record + 3 * LANES);
            DoubleVector s1 = fromArray(SPECIES, in, record + 4 * LANES);
            DoubleVector s2 = fromArray(SPECIES, in, record + 5 * LANES);
            s0 = s0.mul(s0).mul(three);
            s1 = s1.mul(s1);
            s2 = s2.mul(s2);
            DoubleVector w0 = s1.mul(s2);
            DoubleVector w2 = s0.mul(s1);
            DoubleVector total = s0.mul(s2).fma(two, w0.add(w2));
            DoubleVector departure = w0.mul(fromArray(SPECIES, in, record + LANES))
                    .fma(two, w2.mul(fromArray(SPECIES, in, record + 2 * LANES)));
            DoubleVector slope = fromArray(SPECIES, in, record).sub(departure.div(total));
            fromArray(SPECIES, speed, speedStart + i)
                    .abs()
                    .mul(scale)
                    .fma(slope, fromArray(SPECIES, rate, i))
                    .intoArray(rate, i);
        }
    }
}
