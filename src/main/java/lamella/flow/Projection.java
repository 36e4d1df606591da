package lamella.flow;

import static lamella.grid.Simd.LANES;
import static lamella.grid.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.broadcast;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Velocity;
import lamella.grid.Walls;
import lamella.grid.Workers;

/** Makes a velocity divergence-free: ∇·(β∇p) = ∇·u/Δt, then u −= Δt β∇p with the same stencil. */
final class Projection {
    private final Grid grid;
    private final int stride;
    private final Workers workers;
    private final FaceDensity density;
    private final PressureSolver solver;
    private final VelocityHalo closingFaces;
    private final VelocityHalo velocityHalo;
    private final Halo pressureHalo;
    private final double[] source;
    private final Workers.Task divergenceTask = this::divergenceRows;
    private final Workers.Task correctionTask = this::correctionRows;
    private Velocity velocity;
    private double[] pressure;
    private double dt;

    Projection(Grid grid, Walls walls, Materials materials, FaceDensity density, Workers workers, Velocity first) {
        this.grid = grid;
        this.workers = workers;
        this.density = density;
        stride = grid.stride();
        solver = materials.hasOneDensity()
                ? new TransformSolver(grid, materials.outerDensity(), workers)
                : new ConjugateGradients(grid, density.inverseX(), density.inverseY(), workers);
        closingFaces = VelocityHalo.of(grid, walls, 1);
        velocityHalo = VelocityHalo.of(grid, walls, Grid.GHOSTS);
        pressureHalo = Halo.ofNodes(grid, 1);
        source = grid.newField();
        velocity = first;
        pressure = source;
    }

    void updateDensity() {
        solver.update();
    }

    /**
     * Projects {@code target} and fills its ghost cells.
     *
     * @param p holds a first guess, and then the pressure that acted over the time {@code duration}
     * @param divergence how much may be left where the solver iterates
     */
    void project(Velocity target, double[] p, double duration, double divergence) {
        velocity = target;
        pressure = p;
        dt = duration;
        closingFaces.fill(target);
        workers.run(grid.ny(), divergenceTask);
        solver.solve(source, p, divergence / duration);
        pressureHalo.fill(p);
        workers.run(grid.ny(), correctionTask);
        velocityHalo.fill(target);
    }

    private void divergenceRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int end = grid.index(grid.nx(), j);
            divergence(velocity.u(), velocity.v(), grid.index(0, j), end);
            Arrays.fill(source, end, end + Grid.OVERRUN, 0);
        }
    }

    private void divergence(double[] u, double[] v, int start, int end) {
        DoubleVector scaleX = broadcast(SPECIES, 1 / (dt * grid.dx()));
        DoubleVector scaleY = broadcast(SPECIES, 1 / (dt * grid.dy()));
        for (int at = start; at < end; at += LANES) {
            DoubleVector alongY = fromArray(SPECIES, v, at + stride).sub(fromArray(SPECIES, v, at)).mul(scaleY);
            fromArray(SPECIES, u, at + 1).sub(fromArray(SPECIES, u, at)).fma(scaleX, alongY).intoArray(source, at);
        }
    }

    private void correctionRows(int from, int to, int thread) {
        for (int j = from; j < to; j++) {
            int start = grid.index(0, j);
            correct(velocity.u(), density.inverseX(), start, 1, dt / grid.dx());
            correct(velocity.v(), density.inverseY(), start, stride, dt / grid.dy());
        }
    }

    private void correct(double[] component, double[] beta, int start, int step, double factor) {
        DoubleVector scale = broadcast(SPECIES, factor);
        double[] p = pressure;
        int end = start + grid.nx();
        for (int at = start; at < end; at += LANES) {
            DoubleVector drop = fromArray(SPECIES, p, at - step).sub(fromArray(SPECIES, p, at));
            drop.mul(scale).fma(fromArray(SPECIES, beta, at), fromArray(SPECIES, component, at)).intoArray(component, at);
        }
    }
}
