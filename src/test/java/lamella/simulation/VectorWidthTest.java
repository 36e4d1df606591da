package lamella.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lamella.grid.Point;
import lamella.grid.Simd;
import lamella.grid.Wall;
import lamella.grid.Walls;
import lamella.scenario.Fluid;
import lamella.scenario.Keys;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.scenario.Timing;
import lamella.scenario.value.Method;
import lamella.scenario.value.Rupture;
import lamella.scenario.value.Symmetry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kernels run past the ends of rows, and outside the tests nothing checks their bounds. So each width that a machine
 * may have is tried here, emulated if need be, in a JVM of its own.
 */
public class VectorWidthTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void everyWidthStaysInBoundsAndGivesTheSameFlow(int lanes) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-Dlamella.lanes=" + lanes,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();

        assertThat(process.waitFor())
                .as(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .isZero();
        assertThat(lines.get(0)).isEqualTo(String.valueOf(lanes));
        assertThat(lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
                .containsExactly(velocities(), within(1e-9));
    }

    public static void main(String[] arguments) {
        StringBuilder out = new StringBuilder().append(Simd.LANES).append('\n');
        Arrays.stream(velocities()).forEach(value -> out.append(value).append('\n'));
        System.out.print(out);
    }

    /** Every kernel has a case: each radix and Bluestein's, the narrowest grid, two densities and stiff viscosity. */
    private static double[] velocities() {
        Fluid thin = new Fluid(1, 0.01);
        Fluid thick = new Fluid(1, 3);
        return Stream.of(
                        drop(17, 40, thin, thin, Wall.PERIODIC),
                        drop(8, 21, thick, thick, Wall.SLIP),
                        drop(9, 67, thin, thin, Wall.SLIP),
                        drop(23, 8, thin, new Fluid(5, 0.03), Wall.PERIODIC),
                        drop(15, 11, thick, new Fluid(2, 1), Wall.SLIP),
                        drop(23, 8, thin, new Fluid(5, 0.03), Wall.PERIODIC).with(Keys.METHOD, Method.PAPER),
                        drop(15, 11, thick, new Fluid(2, 1), Wall.SLIP)
                                .with(Keys.METHOD, Method.PAPER)
                                .with(Keys.RUPTURE, Rupture.NEVER),
                        drop(13, 19, thin, new Fluid(5, 0.03), Wall.SLIP).with(Keys.GEOMETRY, Symmetry.AXISYMMETRIC))
                .flatMapToDouble(scenario -> {
                    try (Simulation simulation = Simulation.start(scenario, 2)) {
                        simulation.advance();
                        return Arrays.stream(simulation.state().arrays().get("u"));
                    }
                })
                .toArray();
    }

    private static Scenario drop(int cellsX, int cellsY, Fluid outer, Fluid inner, Wall walls) {
        Physics physics = Cases.fluids(outer, inner, 0.1, Walls.all(walls));
        return Cases.box(8, physics, 1, new Shape.Circle(new Point(0.43, 0.52), 0.3, new Point(1, 0.5)))
                .withCells(cellsX, cellsY)
                .withTime(new Timing(1, 0.02));
    }
}
