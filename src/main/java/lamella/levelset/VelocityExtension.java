package lamella.levelset;

import lamella.grid.Direction;
import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Normals;
import lamella.grid.Runs;
import lamella.grid.Velocity;

/**
 * Carries the interface's velocity out along the normals: the steady state of ∂û/∂τ + S(φ) n·∇û = 0.
 *
 * <p>Where φ is a distance, that steady state is the velocity at the foot x − φn of the node's normal. Every node
 * starts from it. The core of the band keeps it, and the rest, where kinks spoil the foot, relaxes by SSP-RK2.
 */
final class VelocityExtension {
    private static final double PSEUDO_CFL = 0.7;

    private final Grid grid;
    private final int stride;
    private final double core;
    private final Halo halo;
    private final double[] u;
    private final double[] v;
    private final Direction normal = new Direction();

    /** The nodes outside the core, with their upwind neighbours and those neighbours' weights. */
    private int[] outer = new int[0];

    private double[] weights = new double[0];
    private double[] start = new double[0];
    private double[] stage = new double[0];
    private int outerCount;
    private double greatestSpeed;

    VelocityExtension(Grid grid) {
        this.grid = grid;
        stride = grid.stride();
        core = Band.core(grid);
        halo = Halo.ofNodes(grid, 1);
        u = grid.newField();
        v = grid.newField();
    }

    /** û at the nodes of the band. */
    double[] u() {
        return u;
    }

    double[] v() {
        return v;
    }

    /** The greatest normal speed of the interface. */
    double greatestSpeed() {
        return greatestSpeed;
    }

    /** Extends the velocity that the interface has halfway through a move of duration {@code dt}. */
    void extend(double[] phi, Runs band, Normals normals, Velocity flow, double dt) {
        reserve(band);
        outerCount = 0;
        greatestSpeed = 0;
        for (int run = 0; run < band.count(); run++) {
            startRun(phi, band.start(run), band.end(run), normals, flow, dt);
        }
        relax(u);
        relax(v);
    }

    private void startRun(double[] phi, int first, int end, Normals normals, Velocity flow, double dt) {
        int j = grid.row(first);
        int rowStart = grid.index(0, j);
        double perDx = 1 / grid.dx();
        double perDy = 1 / grid.dy();
        for (int node = first; node < end; node++) {
            boolean inCore = Math.abs(phi[node]) <= core;
            if (inCore) {
                normals.at(node, normal);
            } else {
                normal.pointAlong(
                        (phi[node + 1] - phi[node - 1]) * perDx, (phi[node + stride] - phi[node - stride]) * perDy);
                addOuter(phi, node);
            }
            double speed = flow.uAtNode(node) * normal.x() + flow.vAtNode(node) * normal.y();
            double toFoot = 0.5 * dt * speed - phi[node];
            double footX = inDomain(node - rowStart + toFoot * normal.x() * perDx, grid.nx(), grid.periodicX());
            double footY = inDomain(j + toFoot * normal.y() * perDy, grid.ny(), grid.periodicY());
            u[node] = flow.uAt(footX, footY);
            v[node] = flow.vAt(footX, footY);
            double normalSpeed = Math.abs(u[node] * normal.x() + v[node] * normal.y());
            if (inCore && normalSpeed > greatestSpeed) {
                greatestSpeed = normalSpeed;
            }
        }
    }

    private static double inDomain(double place, int cells, boolean periodic) {
        if (place >= -0.5 && place <= cells - 0.5) {
            return place;
        }
        return periodic ? place - cells * Math.floor((place + 0.5) / cells) : place < 0 ? -0.5 : cells - 0.5;
    }

    /** Upwind is toward the interface. A neighbour that is no nearer to it, as on the plateau, gets no weight. */
    private void addOuter(double[] phi, int node) {
        double depth = Math.abs(phi[node]);
        int besideX = normal.x() * phi[node] > 0 ? node - 1 : node + 1;
        int besideY = normal.y() * phi[node] > 0 ? node - stride : node + stride;
        double pseudoStep = PSEUDO_CFL * grid.minSpacing();
        int at = 3 * outerCount++;
        outer[at] = node;
        outer[at + 1] = Math.abs(phi[besideX]) < depth ? besideX : node;
        outer[at + 2] = Math.abs(phi[besideY]) < depth ? besideY : node;
        weights[at + 1] = pseudoStep / grid.dx() * Math.abs(normal.x());
        weights[at + 2] = pseudoStep / grid.dy() * Math.abs(normal.y());
    }

    private void relax(double[] field) {
        for (int k = 0; k < outerCount; k++) {
            start[k] = field[outer[3 * k]];
        }
        eulerStage(field, 1);
        eulerStage(field, 0.5);
    }

    private void eulerStage(double[] field, double share) {
        halo.fill(field);
        for (int k = 0, at = 0; k < outerCount; k++, at += 3) {
            double value = field[outer[at]];
            double change =
                    weights[at + 1] * (field[outer[at + 1]] - value) + weights[at + 2] * (field[outer[at + 2]] - value);
            stage[k] = start[k] + share * (value + change - start[k]);
        }
        for (int k = 0; k < outerCount; k++) {
            field[outer[3 * k]] = stage[k];
        }
    }

    private void reserve(Runs band) {
        int nodes = 0;
        for (int run = 0; run < band.count(); run++) {
            nodes += band.end(run) - band.start(run);
        }
        if (start.length < nodes) {
            int room = nodes + nodes / 2;
            outer = new int[3 * room];
            weights = new double[3 * room];
            start = new double[room];
            stage = new double[room];
        }
    }
}
