package lamella.validation.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lamella.curvature.Scheme;
import lamella.scenario.Keys;
import lamella.scenario.Scenario;
import lamella.scenario.value.Method;
import lamella.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** The scheme and thread count with which the benchmarks run, and a method if it is not to be each case's default. */
public record Settings(Scheme scheme, int threads, @Nullable Method method) {
    public Settings(Scheme scheme, int threads) {
        this(scheme, threads, null);
    }

    public Settings with(Method other) {
        return new Settings(scheme, threads, other);
    }

    public Simulation start(Scenario scenario) {
        Scenario chosen = scenario.withScheme(scheme);
        return Simulation.start(method == null ? chosen : chosen.with(Keys.METHOD, method), threads);
    }

    /** Runs a case to its end, and takes a reading at every frame. */
    public <T> List<T> record(Scenario scenario, Function<Simulation, T> reading) {
        try (Simulation simulation = start(scenario)) {
            List<T> readings = new ArrayList<>(List.of(reading.apply(simulation)));
            while (!simulation.isFinished()) {
                simulation.advance();
                readings.add(reading.apply(simulation));
            }
            return readings;
        }
    }

    public History history(Scenario scenario) {
        return new History(record(scenario, Simulation::measure));
    }
}
