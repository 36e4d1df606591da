package lamella.flow;

import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.load;
import static lamella.grid.Simd.splat;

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
        DoubleVector weightX = splat(alongX);
        DoubleVector weightY = splat(alongY);
        DoubleVector offset = splat(constant);
        for (int i = 0; i < length; i += LANES) {
            int at = start + i;
            DoubleVector here = load(q, at);
            DoubleVector twice = here.add(here);
            DoubleVector bendX = load(q, at - 1).add(load(q, at + 1)).sub(twice);
            DoubleVector bendY = load(q, at - stride).add(load(q, at + stride)).sub(twice);
            bendX.fma(weightX, bendY.fma(weightY, offset)).intoArray(rate, i);
        }
    }
}
