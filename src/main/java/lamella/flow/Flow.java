package lamella.flow;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import lamella.grid.Grid;
import lamella.grid.Rows;
import lamella.grid.Runs;
import lamella.grid.Velocity;
import lamella.grid.Walls;
import lamella.grid.Workers;
import org.jspecify.annotations.Nullable;

/** Incompressible Navier–Stokes for two fluids: SSP-RK3 with a projection in every stage. */
public final class Flow {
    /** The share of its volume that a cell may gain in a step, in the root mean square, where the solver iterates. */
    private static final double FINAL_LEAK = Double.parseDouble(System.getProperty("leak", "1e-9"));

    /** The same for a stage that a later projection mends. */
    private static final double STAGE_LEAK = Double.parseDouble(System.getProperty("sleak", "1e-7"));

    private final Grid grid;
    private final Front front;
    private final Materials materials;
    private final Workers workers;
    private final FaceDensity density;
    private final Viscosity viscosity;
    private final @Nullable StiffViscosity stiff;
    private final InterfaceForces forces;
    private final Convection convection;
    private final Projection projection;
    private final VelocityHalo halo;
    private final Velocity velocity;
    private final Velocity first;
    private final Velocity second;
    /** The last stage's pressure, which is the next one's first guess. */
    private final double[] pressure;

    private final double[] sparePressure;
    private final double[][] rates;
    private final Workers.Task stageTask = this::stageRows;
    private final Runs whole;
    private int bandRevision = -1;
    private Velocity stageFrom;
    private Velocity stageTo;
    private double stageShare;
    private double stageStep;

    /** With {@code stiffViscosity}, steps may be longer than {@link StepLimits#explicitViscosity}. */
    public Flow(
            Grid grid,
            Walls walls,
            Materials materials,
            Front front,
            boolean stiffViscosity,
            JumpTensor tensor,
            Workers workers) {
        this.grid = grid;
        this.front = front;
        this.materials = materials;
        this.workers = workers;
        velocity = new Velocity(grid);
        first = new Velocity(grid);
        second = new Velocity(grid);
        stageFrom = velocity;
        stageTo = first;
        pressure = grid.newField();
        sparePressure = grid.newField();
        rates = Rows.buffers(grid, workers);
        halo = VelocityHalo.of(grid, walls, Grid.GHOSTS);
        density = new FaceDensity(grid, materials);
        viscosity = Viscosity.sharp(grid, materials, density);
        forces = new InterfaceForces(grid, materials, front, density, tensor);
        convection = new Convection(grid, workers);
        projection = new Projection(grid, walls, materials, density, workers, velocity);
        stiff = stiffViscosity
                ? new StiffViscosity(
                        grid,
                        walls,
                        materials,
                        density,
                        viscosity,
                        forces,
                        new StiffViscosity.Stages(velocity, first, second),
                        workers)
                : null;
        whole = Runs.whole(grid);
    }

    public Velocity velocity() {
        return velocity;
    }

    /** The fields that carry over from step to step, by name. After changing them, call {@link #applyBoundaries}. */
    public Map<String, double[]> memory() {
        Map<String, double[]> fields = new TreeMap<>(Map.of("u", velocity.u(), "v", velocity.v()));
        if (!materials.hasOneDensity()) {
            fields.put("pressure", pressure);
        }
        if (stiff != null) {
            fields.put("viscous_u", stiff.mean().u());
            fields.put("viscous_v", stiff.mean().v());
        }
        return fields;
    }

    public void applyBoundaries() {
        halo.fill(velocity);
    }

    /**
     * Lets the pressure alone act, as in a blow, which makes the velocity divergence-free.
     *
     * @param duration how long surface tension acts; zero for a starting velocity
     * @return the pressure's integral over time, in an array that the next step reuses
     */
    public double[] strike(double duration) {
        updateMaterials();
        halo.fill(velocity);
        forces.addSurfaceTension(duration, velocity);
        Arrays.fill(sparePressure, 0);
        projection.project(velocity, sparePressure, 1, 0);
        return sparePressure;
    }

    /** Advances the velocity by {@code dt}, with the interface standing where it is now. */
    public void step(double dt) {
        updateMaterials();
        if (stiff != null) {
            stiff.begin();
        }
        stage(velocity, first, 1, dt, pressure, STAGE_LEAK);
        stage(first, second, 1.0 / 4, dt, pressure, STAGE_LEAK);
        stage(second, velocity, 2.0 / 3, dt, pressure, stiff == null ? FINAL_LEAK : STAGE_LEAK);
        if (stiff != null) {
            stiff.finish(dt);
            Arrays.fill(sparePressure, 0);
            projection.project(velocity, sparePressure, dt, FINAL_LEAK / dt);
        }
    }

    /**
     * The pressure of the present velocity and interface, up to a constant, in an array that the next step reuses. It
     * changes nothing of the run.
     *
     * @param dt a typical time step, which sets the accuracy
     */
    public double[] pressure(double dt) {
        updateMaterials();
        System.arraycopy(pressure, 0, sparePressure, 0, grid.fieldLength());
        stage(velocity, first, 1, dt, sparePressure, FINAL_LEAK);
        return sparePressure;
    }

    /** The greatest |u|/Δx + |v|/Δy, or NaN if the velocity has one. */
    public double cellsPerSecond() {
        double u = 0;
        double v = 0;
        for (int j = 0; j < grid.ny(); j++) {
            u = Math.max(u, Rows.greatest(velocity.u(), grid.index(0, j), grid.nx()));
            v = Math.max(v, Rows.greatest(velocity.v(), grid.index(0, j), grid.nx()));
        }
        return u / grid.dx() + v / grid.dy();
    }

    /** φ changes on the band alone, except when the band itself has moved. */
    private void updateMaterials() {
        Runs nodes = bandRevision == front.band().revision() ? front.band() : whole;
        bandRevision = front.band().revision();
        density.update(front, nodes);
        viscosity.update(front.phi(), nodes);
        if (stiff != null) {
            stiff.widened().update(front.phi(), nodes);
        }
        projection.updateDensity();
    }

    /** to = (1 − share)·uⁿ + share·(from + dt·acceleration(from)), projected. */
    private void stage(Velocity from, Velocity to, double share, double dt, double[] p, double leak) {
        stageFrom = from;
        stageTo = to;
        stageShare = share;
        stageStep = dt;
        workers.run(grid.ny(), stageTask);
        if (stiff == null) {
            forces.addViscousJumps(from, share * dt, to);
        }
        forces.addSurfaceTension(share * dt, to);
        projection.project(to, p, share * dt, leak / dt);
    }

    private void stageRows(int from, int to, int thread) {
        double[] rate = rates[thread];
        for (int j = from; j < to; j++) {
            int row = grid.index(0, j);
            viscosityAndGravity(true, row, rate);
            convection.subtractFromU(stageFrom, row, rate, thread);
            blend(stageTo.u(), velocity.u(), stageFrom.u(), rate, row);

            viscosityAndGravity(false, row, rate);
            convection.subtractFromV(stageFrom, row, rate, thread);
            blend(stageTo.v(), velocity.v(), stageFrom.v(), rate, row);
        }
    }

    private void viscosityAndGravity(boolean ofU, int row, double[] rate) {
        double gravity = ofU ? materials.gravity().x() : materials.gravity().y();
        if (stiff == null) {
            (ofU ? viscosity.ofU() : viscosity.ofV())
                    .evaluate(ofU ? stageFrom.u() : stageFrom.v(), row, grid.nx(), gravity, rate);
        } else {
            Arrays.fill(rate, gravity);
            Rows.add(rate, 1, ofU ? stiff.mean().u() : stiff.mean().v(), row, grid.nx());
        }
    }

    private void blend(double[] out, double[] base, double[] from, double[] rate, int row) {
        Rows.combine(out, 1 - stageShare, base, stageShare, from, stageShare * stageStep, rate, row, grid.nx());
    }
}
