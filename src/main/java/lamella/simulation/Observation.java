package lamella.simulation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import lamella.grid.Grid;
import lamella.grid.Runs;
import lamella.grid.Velocity;
import lamella.grid.VelocityRows;
import lamella.levelset.Band;
import lamella.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Reads measurements and a frame off a solver that stands still. Each costly part is computed once, when needed. */
final class Observation {
    private final Scenario scenario;
    private final Grid grid;
    private final MovingInterface surface;
    private final Velocity velocity;
    private final Supplier<double[]> pressureSolve;
    private final RunLog log;
    private final List<Contour> contours;
    private final List<Measurements.Body> bodies;
    private double @Nullable [] pressure;
    private @Nullable Measurements measurements;

    Observation(
            Scenario scenario,
            MovingInterface surface,
            Velocity velocity,
            Supplier<double[]> pressureSolve,
            RunLog log) {
        this.scenario = scenario;
        this.surface = surface;
        this.velocity = velocity;
        this.pressureSolve = pressureSolve;
        this.log = log;
        grid = scenario.grid();
        contours = ContourTracer.of(surface.levelSet(), surface.bodies());
        bodies = new BodyMeter(surface.levelSet(), surface.bodies(), velocity).measure();
    }

    double area() {
        double area = 0;
        for (Measurements.Body body : bodies) {
            area += body.area();
        }
        return area;
    }

    Measurements measurements() {
        if (measurements == null) {

            measurements = new Measurements(
                    log.time(),
                    bodies,
                    FilmMeter.leastGap(contours, grid).map(this::film).orElse(null),
                    log.startingArea() > 0 ? area() / log.startingArea() - 1 : 0,
                    new VelocityRows(grid).greatestSpeed(velocity),
                    new VelocityRows(grid).greatestDivergence(velocity),
                    log.events());
        }
        return measurements;
    }

    Frame frame(Progress progress, List<String> warnings) {
        double[] phi = surface.levelSet().phi();
        double[] p = pressure();
        double ambient = FilmMeter.ambient(grid, p);
        Frame.Fields fields = new Frame.Fields(
                NodeValues.ofMeans(grid, phi, 0, 0),
                curvature(),
                NodeValues.ofMeans(grid, p, 0, -ambient),
                NodeValues.ofMeans(grid, velocity.u(), 1, 0),
                NodeValues.ofMeans(grid, velocity.v(), grid.stride(), 0));
        return new Frame(scenario, progress, measurements(), contours, fields, warnings);
    }

    private Measurements.Film film(FilmMeter.Gap gap) {
        return new Measurements.Film(
                gap.width(),
                gap.middle(),
                scenario.physics() == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(FilmMeter.pressureAt(
                                gap.middle(), grid, surface.levelSet().phi(), pressure())));
    }

    private NodeValues curvature() {
        double[] phi = surface.levelSet().phi();
        double core = Band.core(grid);
        float[] values = new float[grid.nx() * grid.ny()];
        Runs band = surface.levelSet().band();
        for (int run = 0; run < band.count(); run++) {
            int j = grid.row(band.start(run));
            for (int node = band.start(run), i = grid.column(node); node < band.end(run); node++, i++) {
                if (Math.abs(phi[node]) <= core) {
                    values[j * grid.nx() + i] = (float) surface.curvature().atNode(i, j);
                }
            }
        }
        return new NodeValues(grid, values);
    }

    private double[] pressure() {
        if (pressure == null) {
            pressure = pressureSolve.get();
        }
        return pressure;
    }
}
