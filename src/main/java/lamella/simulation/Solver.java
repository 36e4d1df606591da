package lamella.simulation;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import lamella.flow.Materials;
import lamella.flow.paper.Flow;
import lamella.flow.paper.JumpTensor;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Workers;
import lamella.levelset.Bodies;
import lamella.levelset.LevelSet;
import lamella.pressure.NoConvergence;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;

/** The time step, and the state that it advances. */
final class Solver {
    /** Stands in for the fluids of a case that is geometry alone: nothing pushes it, so its pressure is zero. */
    private static final Materials INERT = new Materials(1, 1, 0, 0, 0, Point.ZERO);

    /** Within a long frame, the bodies are looked over this often. */
    private static final int STEPS_BETWEEN_CHECKS = 100;

    private final Scenario scenario;
    private final MovingInterface surface;
    private final StepControl control;
    private final Flow flow;
    private final Workers workers;
    private final RunWarnings warnings;
    private RunLog log = new RunLog(0, 0);

    /** How far in time the interface stands behind the velocity. It is zero at a frame. */
    private double lag;

    private Solver(Scenario scenario, LevelSet levelSet, Workers workers) {
        this.scenario = scenario;
        this.workers = workers;
        Materials materials = materialsOf(scenario);
        surface = new MovingInterface(scenario, levelSet);
        warnings = new RunWarnings(levelSet.grid());
        control = new StepControl(scenario, materials);
        flow = new Flow(
                levelSet.grid(),
                scenario.walls(),
                materials,
                surface.front(),
                control.hasStiffViscosity(),
                JumpTensor.CORRECT,
                workers);
    }

    static Solver start(Scenario scenario, Workers workers) {
        Solver solver = new Solver(scenario, StartingState.levelSet(scenario, workers), workers);
        Bodies bodies = solver.surface.bodies();
        StartingState.nameBodies(scenario, bodies);
        StartingState.setVelocity(scenario, solver.flow.velocity());
        solver.flow.applyBoundaries();
        if (scenario.shapes().stream().anyMatch(shape -> shape.velocity() != null)) {
            try {
                solver.flow.projectImpulse(0);
            } catch (NoConvergence cause) {
                throw SimulationFailure.of(scenario, 0, cause);
            }
        }
        solver.log = new RunLog(solver.observe().area(), solver.flow.cellsPerSecond());
        solver.checkBodies();
        return solver;
    }

    static Solver resume(Scenario scenario, SimulationState state, Workers workers) {
        Grid grid = scenario.grid();
        Solver solver = new Solver(scenario, SavedInterface.levelSet(grid, state, workers), workers);
        SavedInterface.nameBodies(solver.surface.bodies(), state);
        solver.flow.savedFields().forEach((name, field) -> {
            // All but the velocity are estimates, which a run that chose another integrator did not keep.
            if (name.equals("u") || name.equals("v") || state.arrays().containsKey(name)) {
                grid.unpack(state.array(name, grid.nx() * grid.ny()), field);
            }
        });
        solver.flow.applyBoundaries();
        solver.log = RunLog.restore(state);
        solver.warnings.restore(state);
        solver.lag = state.arrayOr("lag", 0)[0];
        return solver;
    }

    /**
     * Steps to exactly {@code target} and gives true, unless {@code going} says to stop between two steps.
     *
     * <p>The interface leapfrogs the velocity: it stands half a step ahead while the momentum equation is solved, and
     * falls in again at the target. That is second order in time, for one curvature evaluation a step.
     */
    boolean advanceTo(double target, BooleanSupplier going) {
        while (log.time() < target) {
            if (!going.getAsBoolean()) {
                return false;
            }
            double remaining = target - log.time();
            double steps = control.stepsFor(log.time(), remaining, checkedSpeed());
            double dt = remaining / steps;
            if (steps > StepControl.MOST_STEPS_A_FRAME) {
                throw SimulationFailure.hopelessStep(scenario, log.time(), dt, control.limit());
            }

            moveInterface(lag + dt / 2, log.time() + dt / 2);
            stepFlow(dt);

            log.recordStep(steps == 1 ? target : log.time() + dt, dt, control.limit(), surface.curvature());
            lag = dt / 2;
            if (log.steps() % STEPS_BETWEEN_CHECKS == 0) {
                checkBodies();
            }
        }
        checkedSpeed();
        moveInterface(lag, target);
        lag = 0;
        checkBodies();
        return true;
    }

    Scenario scenario() {
        return scenario;
    }

    double time() {
        return log.time();
    }

    Progress progress() {
        return log.progress(
                scenario.time().frameAt(log.time()), surface.levelSet().areaTaken());
    }

    List<String> warnings() {
        return warnings.sentences();
    }

    boolean hasSightedKink() {
        return surface.curvature().hasSightedKink();
    }

    /** A view of the present instant, good until the next step. */
    Observation observe() {
        surface.updateCurvature();
        return new Observation(scenario, surface, flow.velocity(), this::pressure, log);
    }

    SimulationState state() {
        SortedMap<String, double[]> arrays = new TreeMap<>();
        flow.savedFields()
                .forEach((name, field) -> arrays.put(name, scenario.grid().pack(field)));
        SavedInterface.save(surface, arrays);
        log.save(arrays);
        warnings.save(arrays);
        arrays.put("lag", new double[] {lag});
        return new SimulationState(arrays);
    }

    private static Materials materialsOf(Scenario scenario) {
        Physics physics = scenario.physics();
        return physics == null
                ? INERT
                : new Materials(
                        physics.outer().density(),
                        physics.inner().density(),
                        physics.outer().viscosity(),
                        physics.inner().viscosity(),
                        physics.surfaceTension(),
                        physics.gravity());
    }

    private double[] pressure() {
        try {
            return scenario.physics() == null ? scenario.grid().newField() : flow.pressure(control.longest());
        } catch (NoConvergence cause) {
            throw SimulationFailure.of(scenario, log.time(), cause);
        }
    }

    private void moveInterface(double dt, double arrival) {
        surface.move(flow.velocity(), dt);
        log.recordTopology(surface.bodies(), arrival);
        if (surface.bodies().merged()) {
            warnings.give(RunWarnings.Kind.MERGE, arrival);
        }
        if (surface.bodies().split()) {
            warnings.give(RunWarnings.Kind.SPLIT, arrival);
        }
        if (surface.bodies().vanished()) {
            warnings.give(RunWarnings.Kind.VANISHED, arrival);
        }
    }

    private void checkBodies() {
        List<Measurements.Body> bodies = new BodyMeter(surface.levelSet(), surface.bodies(), flow.velocity()).measure();
        double area = bodies.stream().mapToDouble(Measurements.Body::area).sum();
        warnings.checkAmounts(log.startingArea(), area, log.time());
        warnings.checkSizes(bodies, log.time());
    }

    private void stepFlow(double dt) {
        try {
            flow.step(dt, surface::updateCurvature);
        } catch (NoConvergence cause) {
            throw SimulationFailure.of(scenario, log.time(), cause);
        }
    }

    /** The velocity's cells per second. A non-finite φ or κ reaches the velocity within the step, so this sees all. */
    private double checkedSpeed() {
        if (workers.isCancelled()) {
            throw new CancellationException("The run was stopped.");
        }
        double speed = flow.cellsPerSecond();
        if (!Double.isFinite(speed)) {
            throw SimulationFailure.nonFinite(scenario, log.time());
        }
        if (control.hasCollapsed(speed, log.startingCellsPerSecond())) {
            throw SimulationFailure.collapsedStep(scenario, log.time());
        }
        return speed;
    }
}
