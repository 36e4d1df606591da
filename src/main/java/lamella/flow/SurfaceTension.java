package lamella.flow;

import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Velocity;

/** The sharp pressure jump σκ of the ghost-fluid method. A jump is outside less inside. */
@SuppressWarnings("ArrayRecordComponent") // Views of β = 1/ρ on the faces; they are never compared.
public record SurfaceTension(Grid grid, double coefficient, double[] betaX, double[] betaY) {
    /** Adds its effect over the time {@code dt}. A link that two interfaces cut gets both jumps. */
    public void add(CutLinks links, double dt, Velocity target) {
        for (int link = 0; link < links.count(); link++) {
            addJump(links, link, dt * coefficient * links.curvature(link), target);
        }
    }

    /**
     * The pressure gradient on a cut link is β(p_R − p_L − a)/Δx, with a the jump from left to right. The part with a
     * is added here, which leaves the projection an ordinary Poisson problem.
     */
    public void addJump(CutLinks links, int link, double jump, Velocity target) {
        double leftToRight = links.leavesBody(link) ? jump : -jump;
        int face = links.face(link, grid);
        if (links.isAlongX(link)) {
            target.u()[face] += leftToRight * betaX[face] / grid.dx();
        } else {
            target.v()[face] += leftToRight * betaY[face] / grid.dy();
        }
    }
}
