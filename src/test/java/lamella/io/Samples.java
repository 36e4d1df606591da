package lamella.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.io.format.Checkpoint;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.simulation.Simulation;

/** Cases and files that the tests of input and output share. */
public final class Samples {
    /** Two drops on a coarse grid, which start close and merge within a few hundred cheap steps. */
    public static final String COLLISION = """
            format = 1
            title = "Drop collision"

            [domain]
            origin = [-1.5, -1.0]
            size = [3.0, 2.0]
            cells = [36, 24]

            [shear]
            speed = 2.0          # U
            length = 0.5
            reynolds = 10
            capillary = 0.025

            [[shape]]
            kind = "circle"
            centre = [-0.52, 0.25]
            radius = 0.5

            [[shape]]
            kind = "circle"
            centre = [0.52, -0.25]
            radius = 0.5

            [curvature]
            scheme = "lm"
            eta = 0.1

            [time]
            end = 0.6
            frame = 0.05
            """;

    /** Two spheres that meet head-on and merge, in as many frames as {@link #COLLISION}. */
    public static final String ROUND_COLLISION = """
            domain = {geometry = "axisymmetric", origin = [0, -1.5], size = [1.25, 3], cells = [15, 36]}
            outer = {density = 0.01, viscosity = 0.001}
            inner = {density = 1, viscosity = 0.01}
            forces = {surface_tension = 0.5}
            film = {rupture = 0.03}
            time = {end = 0.6, frame = 0.05}

            [[shape]]
            kind = "circle"
            centre = [0, -0.7]
            radius = 0.5
            velocity = [0, 1]

            [[shape]]
            kind = "circle"
            centre = [0, 0.7]
            radius = 0.5
            velocity = [0, -1]
            """;

    /** The files of a run that do not record its wall time. */
    public static final List<String> REPRODUCIBLE = List.of("case.toml", "series.csv", "bodies.csv", "interface.csv");

    private Samples() {}

    public static Scenario collision() {
        return CaseFile.parse(COLLISION);
    }

    public static Scenario collision(String key, String value) {
        return CaseFile.with(collision(), Map.of(key, value));
    }

    /** Runs a case to its end. */
    public static Checkpoint checkpointOf(Scenario scenario) {
        try (Simulation simulation = Simulation.start(scenario, 1)) {
            List<Measurements> history = new ArrayList<>(List.of(simulation.measure()));
            while (!simulation.isFinished()) {
                simulation.advance();
                history.add(simulation.measure());
            }
            return new Checkpoint(scenario, simulation.state(), history, 1.5, 4);
        }
    }

    /** Copies a file that an earlier version wrote, from the test resources. */
    public static Path stored(String name, Path copy) {
        try (InputStream in = Samples.class.getResourceAsStream("/lamella/formats/" + name)) {
            Files.createDirectories(copy.getParent());
            Files.copy(in, copy);
            return copy;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    public static void deleteTree(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
