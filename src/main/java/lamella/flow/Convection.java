package lamella.flow;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;
import lamella.grid.Rows;
import lamella.grid.Velocity;
import lamella.grid.Weno;
import lamella.grid.Workers;

/** u·∇u on a row of faces, by WENO5. */
final class Convection {
    private final Grid grid;
    private final int stride;
    private final double[][] crosswise;
    private final Weno[] weno;

    Convection(Grid grid, Workers workers) {
        this.grid = grid;
        stride = grid.stride();
        crosswise = Rows.buffers(grid, workers);
        weno = new Weno[workers.threads()];
        Arrays.setAll(weno, thread -> new Weno(grid.nx()));
    }

    void subtractFromU(Velocity flow, int row, double[] rate, int thread) {
        average(flow.v(), row - 1, crosswise[thread]);
        weno[thread].subtractAdvection(flow.u(), row, grid.nx(), 1, grid.dx(), flow.u(), row, rate);
        weno[thread].subtractAdvection(flow.u(), row, grid.nx(), stride, grid.dy(), crosswise[thread], 0, rate);
    }

    void subtractFromV(Velocity flow, int row, double[] rate, int thread) {
        average(flow.u(), row - stride, crosswise[thread]);
        weno[thread].subtractAdvection(flow.v(), row, grid.nx(), 1, grid.dx(), crosswise[thread], 0, rate);
        weno[thread].subtractAdvection(flow.v(), row, grid.nx(), stride, grid.dy(), flow.v(), row, rate);
    }

    /** The other component on a row of faces: the mean of the four about each, of which the first is at {@code start}. */
    private void average(double[] field, int start, double[] mean) {
        DoubleVector quarter = broadcast(SPECIES, 0.25);
        int length = grid.nx();
        for (int i = 0; i < length; i += LANES) {
            int at = start + i;
            DoubleVector lower = fromArray(SPECIES, field, at).add(fromArray(SPECIES, field, at + 1));
            DoubleVector upper = fromArray(SPECIES, field, at + stride).add(fromArray(SPECIES, field, at + stride + 1));
            lower.add(upper).mul(quarter).intoArray(mean, i);
        }
    }
}
