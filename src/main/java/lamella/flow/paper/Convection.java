package lamella.flow.paper;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;
import lamella.grid.Rows;
import lamella.grid.Velocity;
import lamella.grid.Weno;
import lamella.grid.Workers;

/** Subtracts dt·u·∇u from a row of faces, by WENO5. */
final class Convection {
    private final int length;
    private final int stride;
    private final Weno alongX;
    private final Weno alongY;
    private final double[][] crosswise;

    Convection(Grid grid, Workers workers) {
        length = grid.nx();
        stride = grid.stride();
        alongX = Weno.alongX(grid);
        alongY = Weno.alongY(grid);
        crosswise = Rows.buffers(grid, workers);
    }

    void advectU(Velocity flow, double dt, double[] out, int row, int thread) {
        average(flow.v(), row - 1, crosswise[thread]);
        alongX.advect(flow.u(), row, flow.u(), row, out, row, length, dt);
        alongY.advect(flow.u(), row, crosswise[thread], 0, out, row, length, dt);
    }

    void advectV(Velocity flow, double dt, double[] out, int row, int thread) {
        average(flow.u(), row - stride, crosswise[thread]);
        alongX.advect(flow.v(), row, crosswise[thread], 0, out, row, length, dt);
        alongY.advect(flow.v(), row, flow.v(), row, out, row, length, dt);
    }

    /** The other component on a row of faces: the mean of the four about each, of which the first is at {@code start}. */
    private void average(double[] field, int start, double[] mean) {
        DoubleVector quarter = broadcast(SPECIES, 0.25);
        int low = bounded(start);
        int high = bounded(start + stride);
        for (int i = 0, end = bounded(length); i < end; i += LANES) {
            DoubleVector lower = fromArray(SPECIES, field, low + i).add(fromArray(SPECIES, field, low + i + 1));
            DoubleVector upper = fromArray(SPECIES, field, high + i).add(fromArray(SPECIES, field, high + i + 1));
            lower.add(upper).mul(quarter).intoArray(mean, i);
        }
    }
}
