package lamella.flow.paper;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.DoubleVector;
import lamella.flow.ViscousOperator.Sum;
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
    public void apply(Sum sum, double[] b, double[] q, double[] out, int start, int length) {
        DoubleVector base = broadcast(SPECIES, sum.base());
        DoubleVector own = broadcast(SPECIES, sum.own());
        DoubleVector constant = broadcast(SPECIES, sum.constant());
        DoubleVector weightX = broadcast(SPECIES, sum.dt() * alongX);
        DoubleVector weightY = broadcast(SPECIES, sum.dt() * alongY);
        int up = bounded(stride);
        for (int at = bounded(start), end = bounded(start + length); at < end; at += LANES) {
            DoubleVector here = fromArray(SPECIES, q, at);
            DoubleVector rest = here.fma(own, fromArray(SPECIES, b, at).fma(base, constant));
            DoubleVector twice = here.add(here);
            DoubleVector bendX = fromArray(SPECIES, q, at - 1)
                    .add(fromArray(SPECIES, q, at + 1))
                    .sub(twice);
            DoubleVector bendY = fromArray(SPECIES, q, at - up)
                    .add(fromArray(SPECIES, q, at + up))
                    .sub(twice);
            bendX.fma(weightX, bendY.fma(weightY, rest)).intoArray(out, at);
        }
    }
}
