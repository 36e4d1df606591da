package lamella.flow.paper;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.DoubleVector;
import lamella.flow.ViscousOperator.Sum;
import lamella.grid.Grid;
import lamella.grid.Runs;

/** (1/ρ)∇·(μ∇q) for one velocity component, with a viscosity on each link between two of its faces. */
final class TwoFluidDiffusion implements Diffusion {
    private final Grid grid;
    private final int stride;
    private final int behind;
    private final LinkViscosity rule;
    private final double[] inverseDensity;
    /** μ/Δx² on the link that ends at each face. */
    private final double[] linksX;

    private final double[] linksY;

    /** The viscosity of a link, from φ at its two ends. */
    @FunctionalInterface
    interface LinkViscosity {
        double between(double firstPhi, double secondPhi);
    }

    /** {@code behind} is the step in a field to the other node beside a face: 1 for u, and the stride for v. */
    TwoFluidDiffusion(Grid grid, int behind, double[] inverseDensity, LinkViscosity rule) {
        this.grid = grid;
        this.behind = behind;
        this.inverseDensity = inverseDensity;
        this.rule = rule;
        stride = grid.stride();
        linksX = grid.newField();
        linksY = grid.newField();
    }

    @Override
    public void update(double[] phi, Runs nodes) {
        for (int run = 0; run < nodes.count(); run++) {
            int start = nodes.start(run);
            updateLinks(phi, start, nodes.end(run) + 1);
            if (grid.row(start) == grid.ny() - 1) {
                updateLinks(phi, start + stride, nodes.end(run) + stride);
            }
        }
    }

    private void updateLinks(double[] phi, int start, int end) {
        double perDx2 = 1 / (grid.dx() * grid.dx());
        double perDy2 = 1 / (grid.dy() * grid.dy());
        for (int face = start; face < end; face++) {
            double here = 0.5 * (phi[face] + phi[face - behind]);
            linksX[face] = perDx2 * rule.between(0.5 * (phi[face - 1] + phi[face - 1 - behind]), here);
            linksY[face] = perDy2 * rule.between(0.5 * (phi[face - stride] + phi[face - stride - behind]), here);
        }
    }

    @Override
    public void apply(Sum sum, double[] b, double[] q, double[] out, int start, int length) {
        DoubleVector base = broadcast(SPECIES, sum.base());
        DoubleVector own = broadcast(SPECIES, sum.own());
        DoubleVector constant = broadcast(SPECIES, sum.constant());
        DoubleVector dt = broadcast(SPECIES, sum.dt());
        int up = bounded(stride);
        for (int at = bounded(start), end = bounded(start + length); at < end; at += LANES) {
            DoubleVector here = fromArray(SPECIES, q, at);
            DoubleVector rest = here.fma(own, fromArray(SPECIES, b, at).fma(base, constant));
            DoubleVector flux = fromArray(SPECIES, q, at - 1).sub(here).mul(fromArray(SPECIES, linksX, at));
            flux = fromArray(SPECIES, q, at + 1).sub(here).fma(fromArray(SPECIES, linksX, at + 1), flux);
            flux = fromArray(SPECIES, q, at - up).sub(here).fma(fromArray(SPECIES, linksY, at), flux);
            flux = fromArray(SPECIES, q, at + up).sub(here).fma(fromArray(SPECIES, linksY, at + up), flux);
            flux.fma(fromArray(SPECIES, inverseDensity, at).mul(dt), rest).intoArray(out, at);
        }
    }
}
