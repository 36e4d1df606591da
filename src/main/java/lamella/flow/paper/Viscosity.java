package lamella.flow.paper;

import lamella.flow.Materials;
import lamella.flow.ViscousOperator;
import lamella.grid.Grid;
import lamella.grid.Runs;
import lamella.grid.Velocity;

/** A viscous operator for each velocity component. */
record Viscosity(Diffusion ofU, Diffusion ofV) implements ViscousOperator {
    /** The viscosity of each fluid on its own side, and the ghost-fluid mean on cut links. */
    static Viscosity sharp(Grid grid, Materials materials, FaceDensity density) {
        return of(grid, materials, density, (first, second) -> InterfaceForces.linkViscosity(materials, first, second));
    }

    /** As {@link #sharp}, but the greater viscosity reaches {@code margin} into the other fluid. */
    static Viscosity widened(Grid grid, Materials materials, FaceDensity density, double margin) {
        double shift = Math.signum(materials.viscosityJump()) * margin;
        return of(grid, materials, density, (first, second) -> materials.viscosity(0.5 * (first + second) + shift < 0));
    }

    private static Viscosity of(
            Grid grid, Materials materials, FaceDensity density, TwoFluidDiffusion.LinkViscosity rule) {
        if (materials.isUniform()) {
            Diffusion uniform = new UniformDiffusion(grid, materials.outerViscosity() / materials.outerDensity());
            return new Viscosity(uniform, uniform);
        }
        return new Viscosity(
                new TwoFluidDiffusion(grid, 1, density.inverseX(), rule),
                new TwoFluidDiffusion(grid, grid.stride(), density.inverseY(), rule));
    }

    void update(double[] phi, Runs nodes) {
        ofU.update(phi, nodes);
        ofV.update(phi, nodes);
    }

    @Override
    public void apply(Sum sum, Velocity b, Velocity q, Velocity out, int row, int length) {
        ofU.apply(sum, b.u(), q.u(), out.u(), row, length);
        ofV.apply(sum, b.v(), q.v(), out.v(), row, length);
    }
}
