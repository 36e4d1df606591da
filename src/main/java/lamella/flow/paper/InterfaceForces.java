package lamella.flow.paper;

import lamella.flow.Front;
import lamella.flow.Materials;
import lamella.flow.SurfaceTension;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Runs;
import lamella.grid.Velocity;

/**
 * The ghost-fluid jump terms (Kang, Fedkiw and Liu, J. Sci. Comput. 15, 2000), as accelerations of the faces beside
 * the interface. A jump [·] is outside less inside.
 */
final class InterfaceForces {
    private final Grid grid;
    private final Materials materials;
    private final Front front;
    private final FaceDensity density;
    private final JumpTensor tensor;
    private final SurfaceTension tension;
    private final InterfaceStrain strain;

    InterfaceForces(Grid grid, Materials materials, Front front, FaceDensity density, JumpTensor tensor) {
        this.grid = grid;
        this.materials = materials;
        this.front = front;
        this.density = density;
        this.tensor = tensor;
        tension = new SurfaceTension(grid, materials.surfaceTension(), density.inverseX(), density.inverseY());
        strain = new InterfaceStrain(grid, materials);
    }

    /** μ̂ = μ_L μ_R/(θμ_R + (1 − θ)μ_L) on a link with the given φ at its ends. */
    static double linkViscosity(Materials materials, double firstPhi, double secondPhi) {
        double first = materials.viscosity(firstPhi < 0);
        if (firstPhi < 0 == secondPhi < 0) {
            return first;
        }
        double second = materials.viscosity(secondPhi < 0);
        double theta = firstPhi / (firstPhi - secondPhi);
        double mixed = theta * second + (1 - theta) * first;
        return mixed > 0 ? first * second / mixed : 0;
    }

    /** Adds the effect of the σκ in [p] = σκ + 2[μ] ∂uₙ/∂n over the time {@code dt}. */
    void addSurfaceTension(double dt, Velocity target) {
        tension.add(front.links(), dt, target);
    }

    /** Adds the effect of the viscous part of [p], and of [μ∇u] on the viscous fluxes, over the time {@code dt}. */
    void addViscousJumps(Velocity flow, double dt, Velocity target) {
        if (materials.viscosityJump() == 0) {
            return;
        }
        CutLinks links = front.links();
        for (int link = 0; link < links.count(); link++) {
            strain.measure(flow, front.normals(), links.cellX(link), links.cellY(link));
            tension.addJump(links, link, dt * 2 * materials.viscosityJump() * strain.normalStrain(), target);
        }
        double[] phi = front.phi();
        Runs band = front.band();
        double reach = 2 * grid.maxSpacing();
        for (int run = 0; run < band.count(); run++) {
            for (int face = band.start(run); face < band.end(run); face++) {
                if (Math.abs(phi[face]) < reach) {
                    addOnLink(flow, dt, face, true, true, target);
                    addOnLink(flow, dt, face, true, false, target);
                    addOnLink(flow, dt, face, false, true, target);
                    addOnLink(flow, dt, face, false, false, target);
                }
            }
        }
    }

    /** With b the jump of μq′ from left to right, the left flux gains −μ̂b(1 − θ)/μ_R and the right one μ̂bθ/μ_L. */
    private void addOnLink(Velocity flow, double dt, int face, boolean ofU, boolean alongX, Velocity target) {
        double[] phi = front.phi();
        int behind = ofU ? 1 : grid.stride();
        int next = face + (alongX ? 1 : grid.stride());
        double firstPhi = 0.5 * (phi[face] + phi[face - behind]);
        double secondPhi = 0.5 * (phi[next] + phi[next - behind]);
        if (firstPhi < 0 == secondPhi < 0) {
            return;
        }
        double theta = firstPhi / (firstPhi - secondPhi);
        double cellX = grid.column(face) - (ofU ? 0.5 : 0) + (alongX ? theta : 0);
        double cellY = grid.row(face) - (ofU ? 0 : 0.5) + (alongX ? 0 : theta);
        strain.measure(flow, front.normals(), cellX, cellY);
        double jump = (firstPhi < 0 ? 1 : -1) * materials.viscosityJump() * strain.jump(ofU, alongX, tensor);
        double impulse = dt * jump / (alongX ? grid.dx() : grid.dy());

        double onFirst = (1 - theta) * materials.viscosity(firstPhi < 0);
        double onSecond = theta * materials.viscosity(secondPhi < 0);
        double firstShare = onFirst + onSecond > 0 ? onFirst / (onFirst + onSecond) : 0.5;
        double[] field = ofU ? target.u() : target.v();
        double[] inverseDensity = ofU ? density.inverseX() : density.inverseY();
        int second = wrapped(next);
        field[face] -= impulse * firstShare * inverseDensity[face];
        field[second] -= impulse * (1 - firstShare) * inverseDensity[second];
    }

    private int wrapped(int face) {
        int i = grid.column(face);
        int j = grid.row(face);
        return grid.index(grid.periodicX() ? grid.foldX(i) : i, grid.periodicY() ? grid.foldY(j) : j);
    }
}
