package lamella.grid;

import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.load;
import static lamella.grid.Simd.splat;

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

    private Weno() {}

    /**
     * Subtracts c·∂q/∂s from {@code rate[0..length)}, for the cells of {@code q} from {@code start} on.
     *
     * @param step the distance in {@code q} between neighbours along s
     * @param speed c, from {@code speedStart} on; its sign picks the upwind side
     */
    public static void subtractAdvection(
            double[] q,
            int start,
            int length,
            int step,
            double spacing,
            double[] speed,
            int speedStart,
            double[] rate) {
        DoubleVector scale = splat(-1 / (6 * spacing));
        DoubleVector two = splat(2);
        DoubleVector three = splat(3);
        DoubleVector minusThree = splat(-3);
        DoubleVector curvatureWeight = splat(13.0 / 3);
        DoubleVector relativeEpsilon = splat(RELATIVE_EPSILON);
        DoubleVector leastEpsilon = splat(LEAST_EPSILON);
        for (int i = 0; i < length; i += LANES) {
            int at = start + i;
            DoubleVector c = load(speed, speedStart + i);
            VectorMask<Double> backward = c.compare(VectorOperators.LT, 0);

            // Six values from far upwind to downwind, and their first and second differences.
            DoubleVector left1 = load(q, at - step);
            DoubleVector right1 = load(q, at + step);
            DoubleVector left2 = load(q, at - 2 * step);
            DoubleVector right2 = load(q, at + 2 * step);
            DoubleVector q0 = load(q, at - 3 * step).blend(load(q, at + 3 * step), backward);
            DoubleVector q1 = left2.blend(right2, backward);
            DoubleVector q2 = left1.blend(right1, backward);
            DoubleVector q3 = load(q, at);
            DoubleVector q4 = right1.blend(left1, backward);
            DoubleVector q5 = right2.blend(left2, backward);
            DoubleVector d1 = q2.sub(q1);
            DoubleVector d2 = q3.sub(q2);
            DoubleVector d3 = q4.sub(q3);
            DoubleVector e0 = d1.sub(q1.sub(q0));
            DoubleVector e1 = d2.sub(d1);
            DoubleVector e2 = d3.sub(d2);
            DoubleVector e3 = q5.sub(q4).sub(d3);

            // (ε + smoothness)² of the three stencils.
            DoubleVector epsilon = d2.mul(d2).fma(relativeEpsilon, leastEpsilon);
            DoubleVector t0 = e0.sub(e1);
            DoubleVector t1 = e1.sub(e2);
            DoubleVector t2 = e2.sub(e3);
            DoubleVector g0 = e1.fma(minusThree, e0);
            DoubleVector g1 = e1.add(e2);
            DoubleVector g2 = e2.fma(minusThree, e3);
            DoubleVector s0 = t0.mul(curvatureWeight).fma(t0, g0.fma(g0, epsilon));
            DoubleVector s1 = t1.mul(curvatureWeight).fma(t1, g1.fma(g1, epsilon));
            DoubleVector s2 = t2.mul(curvatureWeight).fma(t2, g2.fma(g2, epsilon));
            s0 = s0.mul(s0);
            s1 = s1.mul(s1);
            s2 = s2.mul(s2);

            // The weights 1 : 6 : 3 over a common denominator, which leaves one division.
            DoubleVector w0 = s1.mul(s2);
            DoubleVector tripled = s0.mul(three);
            DoubleVector w2 = tripled.mul(s1);
            DoubleVector total = tripled.mul(s2).fma(two, w0.add(w2));

            // Six times the middle stencil's slope, and the outer stencils' weighted departures from it.
            DoubleVector middle = d2.add(d2).fma(three, e2.fma(two, e1));
            DoubleVector departure = w0.mul(t0.sub(t1)).fma(two, w2.mul(t1.sub(t2)));
            DoubleVector slope = middle.sub(departure.div(total));
            c.abs().mul(scale).fma(slope, load(rate, i)).intoArray(rate, i);
        }
    }
}
