package lamella.flow;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Fourier transforms of 3 and 5 elements that lie {@code span} apart, in place. Outputs k and N − k are even ∓ i·odd,
 * where even sums the cosine terms and odd the sine terms.
 */
final class OddButterflies {
    private static final double SIN_120 = Math.sqrt(3) / 2;
    private static final double COS_72 = (Math.sqrt(5) - 1) / 4;
    private static final double COS_144 = -(Math.sqrt(5) + 1) / 4;
    private static final double SIN_72 = Math.sqrt(1 - COS_72 * COS_72);
    private static final double SIN_144 = Math.sqrt(1 - COS_144 * COS_144);

    private OddButterflies() {}

    static void ofThree(double[] data, int at, int span) {
        DoubleVector aRe = fromArray(SPECIES, data, at);
        DoubleVector aIm = fromArray(SPECIES, data, at + LANES);
        DoubleVector bRe = fromArray(SPECIES, data, at + span);
        DoubleVector bIm = fromArray(SPECIES, data, at + span + LANES);
        DoubleVector cRe = fromArray(SPECIES, data, at + 2 * span);
        DoubleVector cIm = fromArray(SPECIES, data, at + 2 * span + LANES);
        DoubleVector sumRe = bRe.add(cRe);
        DoubleVector sumIm = bIm.add(cIm);
        DoubleVector evenRe = aRe.sub(sumRe.mul(0.5));
        DoubleVector evenIm = aIm.sub(sumIm.mul(0.5));
        DoubleVector oddRe = bRe.sub(cRe).mul(SIN_120);
        DoubleVector oddIm = bIm.sub(cIm).mul(SIN_120);
        aRe.add(sumRe).intoArray(data, at);
        aIm.add(sumIm).intoArray(data, at + LANES);
        evenRe.add(oddIm).intoArray(data, at + span);
        evenIm.sub(oddRe).intoArray(data, at + span + LANES);
        evenRe.sub(oddIm).intoArray(data, at + 2 * span);
        evenIm.add(oddRe).intoArray(data, at + 2 * span + LANES);
    }

    static void ofFive(double[] data, int at, int span) {
        DoubleVector cos72 = broadcast(SPECIES, COS_72);
        DoubleVector cos144 = broadcast(SPECIES, COS_144);
        DoubleVector sin72 = broadcast(SPECIES, SIN_72);
        DoubleVector sin144 = broadcast(SPECIES, SIN_144);
        DoubleVector aRe = fromArray(SPECIES, data, at);
        DoubleVector aIm = fromArray(SPECIES, data, at + LANES);
        DoubleVector bRe = fromArray(SPECIES, data, at + span);
        DoubleVector bIm = fromArray(SPECIES, data, at + span + LANES);
        DoubleVector cRe = fromArray(SPECIES, data, at + 2 * span);
        DoubleVector cIm = fromArray(SPECIES, data, at + 2 * span + LANES);
        DoubleVector dRe = fromArray(SPECIES, data, at + 3 * span);
        DoubleVector dIm = fromArray(SPECIES, data, at + 3 * span + LANES);
        DoubleVector eRe = fromArray(SPECIES, data, at + 4 * span);
        DoubleVector eIm = fromArray(SPECIES, data, at + 4 * span + LANES);
        DoubleVector outerSumRe = bRe.add(eRe);
        DoubleVector outerSumIm = bIm.add(eIm);
        DoubleVector innerSumRe = cRe.add(dRe);
        DoubleVector innerSumIm = cIm.add(dIm);
        DoubleVector outerGapRe = bRe.sub(eRe);
        DoubleVector outerGapIm = bIm.sub(eIm);
        DoubleVector innerGapRe = cRe.sub(dRe);
        DoubleVector innerGapIm = cIm.sub(dIm);
        aRe.add(outerSumRe).add(innerSumRe).intoArray(data, at);
        aIm.add(outerSumIm).add(innerSumIm).intoArray(data, at + LANES);

        DoubleVector evenRe = innerSumRe.fma(cos144, outerSumRe.fma(cos72, aRe));
        DoubleVector evenIm = innerSumIm.fma(cos144, outerSumIm.fma(cos72, aIm));
        DoubleVector oddRe = outerGapRe.fma(sin72, innerGapRe.mul(sin144));
        DoubleVector oddIm = outerGapIm.fma(sin72, innerGapIm.mul(sin144));
        evenRe.add(oddIm).intoArray(data, at + span);
        evenIm.sub(oddRe).intoArray(data, at + span + LANES);
        evenRe.sub(oddIm).intoArray(data, at + 4 * span);
        evenIm.add(oddRe).intoArray(data, at + 4 * span + LANES);

        evenRe = innerSumRe.fma(cos72, outerSumRe.fma(cos144, aRe));
        evenIm = innerSumIm.fma(cos72, outerSumIm.fma(cos144, aIm));
        oddRe = outerGapRe.mul(sin144).sub(innerGapRe.mul(sin72));
        oddIm = outerGapIm.mul(sin144).sub(innerGapIm.mul(sin72));
        evenRe.add(oddIm).intoArray(data, at + 2 * span);
        evenIm.sub(oddRe).intoArray(data, at + 2 * span + LANES);
        evenRe.sub(oddIm).intoArray(data, at + 3 * span);
        evenIm.add(oddRe).intoArray(data, at + 3 * span + LANES);
    }
}
