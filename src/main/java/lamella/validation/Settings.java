package lamella.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lamella.curvature.Scheme;
import lamella.scenario.Scenario;
import lamella.simulation.Simulation;

/** The scheme and thread count with which the benchmarks run. */
public record Settings(Scheme scheme, int threads) {
    Simulation start(Scenario scenario) {
        return Simulation.start(scenario.withScheme(scheme), threads);
    }

    /** Runs a case to its end, and takes a reading at every frame. */
    <T> List<T> record(Scenario scenario, Function<Simulation, T> reading) {
        try (Simulation simulation = start(scenario)) {
            List<T> readings = new ArrayList<>(List.of(reading.apply(simulation)));
            while (!simulation.isFinished()) {
                simulation.advance();
                readings.add(reading.apply(simulation));
            }
            return readings;
        }
    }
}
