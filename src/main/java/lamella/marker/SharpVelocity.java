package lamella.marker;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static lamella.grid.Simd.bounded;

import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;
import lamella.grid.Velocity;
import lamella.grid.Workers;

/**
 * A velocity for moving the two sides of a film that is thinner than a cell. The spline of {@link Velocity#uAt} blurs a
 * field by an eighth of its second differences, which weakens the strain that drains the film. This takes that much out
 * beforehand, and stays divergence-free.
 */
final class SharpVelocity {
    /** The ghost layers that the spline reads. */
    private static final int REACH = Grid.GHOSTS - 1;

    private final Grid grid;
    private final Workers workers;
    private final Velocity sharp;

    SharpVelocity(Grid grid, Workers workers) {
        this.grid = grid;
        this.workers = workers;
        sharp = new Velocity(grid);
    }

    Velocity of(Velocity flow) {
        workers.run(grid.ny() + 2 * REACH, (from, to, thread) -> {
            for (int j = from; j < to; j++) {
                sharpen(flow.u(), sharp.u(), grid.index(-REACH, j - REACH));
                sharpen(flow.v(), sharp.v(), grid.index(-REACH, j - REACH));
            }
        });
        return sharp;
    }

    private void sharpen(double[] field, double[] out, int start) {
        DoubleVector own = broadcast(SPECIES, 1.5);
        DoubleVector beside = broadcast(SPECIES, -0.125);
        int stride = bounded(grid.stride());
        for (int at = bounded(start), end = bounded(start + grid.nx() + 2 * REACH); at < end; at += LANES) {
            DoubleVector sides = fromArray(SPECIES, field, at - 1)
                    .add(fromArray(SPECIES, field, at + 1))
                    .add(fromArray(SPECIES, field, at - stride).add(fromArray(SPECIES, field, at + stride)));
            sides.fma(beside, fromArray(SPECIES, field, at).mul(own)).intoArray(out, at);
        }
    }
}
