package lamella.flow;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;

/** ν∇²q, for two fluids that are alike. */
final class UniformDiffusion implements Diffusion {
    private final int stride;
    private final double alongX;
    private final double alongY;

    UniformDiffusion(Grid grid, double kinematicViscosity) {
        stride = grid.stride();
        alongX = kinematicViscosity / (grid.dx() * grid.dx());
        alongY = kinematicViscosity / (grid.dy() * grid.dy());
    }

    @Override
    public void evaluate(double[] q, int start, int length, double constant, double[] rate) {
        DoubleVector weightX = broadcast(SPECIES, alongX);
        DoubleVector weightY = broadcast(SPECIES, alongY);
        DoubleVector offset = broadcast(SPECIES, constant);
        for (int i = 0; i < length; i += LANES) {
            int at = start + i;
            DoubleVector here = fromArray(SPECIES, q, at);
            DoubleVector twice = here.add(here);
            DoubleVector bendX = fromArray(SPECIES, q, at - 1)
                    .add(fromArray(SPECIES, q, at + 1))
                    .sub(twice);
            DoubleVector bendY = fromArray(SPECIES, q, at - stride)
                    .add(fromArray(SPECIES, q, at + stride))
                    .sub(twice);
            bendX.fma(weightX, bendY.fma(weightY, offset)).intoArray(rate, i);
        }
    }
}
