package lamella.flow.paper;

import java.util.Arrays;
import lamella.flow.Front;
import lamella.flow.Materials;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Runs;

/** β = 1/ρ on the faces. On a cut link it is the ghost-fluid mean β̂ = 1/(θρ_L + (1 − θ)ρ_R). */
final class FaceDensity {
    private final Grid grid;
    private final Materials materials;
    private final Halo halo;
    private final double[] inverseX;
    private final double[] inverseY;

    FaceDensity(Grid grid, Materials materials) {
        this.grid = grid;
        this.materials = materials;
        halo = Halo.ofNodes(grid, 1);
        inverseX = grid.newField();
        inverseY = materials.hasOneDensity() ? inverseX : grid.newField();
        Arrays.fill(inverseX, 1 / materials.outerDensity());
        Arrays.fill(inverseY, 1 / materials.outerDensity());
    }

    /** β on the faces of u. */
    double[] inverseX() {
        return inverseX;
    }

    double[] inverseY() {
        return inverseY;
    }

    void update(Front front, Runs nodes) {
        if (materials.hasOneDensity()) {
            return;
        }
        double[] phi = front.phi();
        double inner = 1 / materials.innerDensity();
        double outer = 1 / materials.outerDensity();
        for (int run = 0; run < nodes.count(); run++) {
            for (int node = nodes.start(run); node < nodes.end(run); node++) {
                inverseX[node] = phi[node] < 0 ? inner : outer;
                inverseY[node] = inverseX[node];
            }
        }
        CutLinks links = front.links();
        for (int link = 0; link < links.count(); link++) {
            double theta = links.theta(link);
            boolean inside = links.leavesBody(link);
            double[] inverse = links.isAlongX(link) ? inverseX : inverseY;
            int face = links.face(link, grid);
            double density = theta * materials.density(inside) + (1 - theta) * materials.density(!inside);
            // Two bodies cut a link that crosses a thin film, and each adds its share.
            boolean cutBefore =
                    inverse[face] != inner && phi[face] < 0 && phi[grid.index(links.column(link), links.row(link))] < 0;
            inverse[face] = 1 / (cutBefore ? density + 1 / inverse[face] - materials.outerDensity() : density);
        }
        halo.fill(inverseX);
        halo.fill(inverseY);
    }
}
