package lamella.levelset;

import java.util.function.DoubleBinaryOperator;
import lamella.grid.Grid;
import lamella.grid.Runs;
import lamella.grid.Workers;

/** Moves an interface a little along its normals. Each node takes the move at its foot, so φ stays a distance. */
final class Displacement {
    private final Grid grid;
    private final double[] phi;
    private final Band band;
    private final double[] moved;
    private final Workers workers;

    Displacement(Grid grid, double[] phi, Band band, double[] spare, Workers workers) {
        this.grid = grid;
        this.phi = phi;
        this.band = band;
        this.workers = workers;
        moved = spare;
    }

    void apply(DoubleBinaryOperator distance) {
        Runs runs = band.runs();
        workers.run(runs.count(), (from, to, thread) -> {
            for (int run = from; run < to; run++) {
                moveRun(runs.start(run), runs.end(run), distance);
            }
        });
        for (int run = 0; run < runs.count(); run++) {
            System.arraycopy(moved, runs.start(run), phi, runs.start(run), runs.end(run) - runs.start(run));
        }
    }

    private void moveRun(int start, int end, DoubleBinaryOperator distance) {
        int stride = grid.stride();
        int j = grid.row(start);
        double reach = Band.plateau(grid) - grid.maxSpacing();
        double perDx = 1 / grid.dx();
        double perDy = 1 / grid.dy();
        for (int node = start, i = grid.column(start); node < end; node++, i++) {
            moved[node] = phi[node];
            if (Math.abs(phi[node]) < reach) {
                double slopeX = (phi[node + 1] - phi[node - 1]) * perDx;
                double slopeY = (phi[node + stride] - phi[node - stride]) * perDy;
                double squared = slopeX * slopeX + slopeY * slopeY;
                double depth = squared > Double.MIN_NORMAL ? phi[node] / Math.sqrt(squared) : 0;
                moved[node] -= distance.applyAsDouble(i - depth * slopeX * perDx, j - depth * slopeY * perDy);
            }
        }
    }
}
