package lamella.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import lamella.curvature.Scheme;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Wall;
import lamella.grid.Walls;
import lamella.io.Presets;
import lamella.scenario.Domain;
import lamella.scenario.Fluid;
import lamella.scenario.Keys;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.scenario.Timing;
import lamella.scenario.value.Method;
import lamella.scenario.value.Symmetry;
import lamella.simulation.Measurements.Body;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Water and air, away from the validated cases. */
class ConservativeMethodTest {
    private static final Fluid AIR = new Fluid(1.2, 1.8e-5);
    private static final Fluid WATER = new Fluid(1000, 1e-3);
    private static final Point DOWN = new Point(0, -9.81);

    @Property(tries = 6, seed = "14")
    void aCollisionKeepsMassAndMomentum(
            @ForAll @DoubleRange(min = 0.1, max = 1.2) double speed,
            @ForAll @DoubleRange(min = -1, max = 1) double offset,
            @ForAll @IntRange(min = 37, max = 52) int cells,
            @ForAll Scheme scheme) {
        Scenario scenario = box(
                        cells,
                        cells,
                        AIR,
                        WATER,
                        Point.ZERO,
                        Wall.PERIODIC,
                        0.006,
                        drop(2.6, 4 + offset, 1.1, speed, 0.1),
                        drop(5.4, 4, 1.3, -0.1, 0.1))
                .withScheme(scheme == Scheme.CD2 ? Scheme.LM : scheme);
        try (Simulation run = Simulation.start(scenario, 1)) {
            double start = momentum(run.frame());
            Frame last = run.frameAt(scenario.time().end());
            assertThat(last.measurements().areaDrift()).isCloseTo(0, within(1e-6));
            assertThat(momentum(last)).isCloseTo(start, within(0.01 * 1000 * Math.PI * 1.21e-6 * Math.max(speed, 0.3)));
        }
    }

    @ParameterizedTest
    @CsvSource({"32, 4.03", "45, 3.91", "64, 4.0"})
    void aDropFallsFreelyAndStraight(int cells, double x) {
        Scenario scenario = box(cells, 2 * cells, AIR, WATER, DOWN, Wall.SLIP, 0.045, drop(x, 14, 1, 0, 0));
        Measurements last = Cases.lastFrame(scenario).measurements();
        Body body = last.bodies().get(0);
        assertThat(body.velocity().y()).isCloseTo(-9.81 * 0.045, withinPercentage(2));
        assertThat(body.centroid().x())
                .isCloseTo(x / 1000, within(0.1 * scenario.grid().dx()));
        assertThat(last.events()).isEmpty();
    }

    /** What the pressure solver leaves has one sign from step to step here. */
    @ParameterizedTest
    @CsvSource({"37", "45"})
    void aRisingBubbleKeepsItsArea(int cells) {
        Scenario scenario =
                Presets.load("rising-bubble-1", Map.of("time.frame", "0.1")).withCells(cells, 2 * cells);
        assertThat(Cases.lastFrame(scenario).measurements().areaDrift()).isCloseTo(0, within(1e-7));
    }

    @Test
    void aBubbleComesToRestUnderTheLid() {
        Measurements last = Cases.lastFrame(
                        box(40, 40, new Fluid(1000, 0.01), AIR, DOWN, Wall.NO_SLIP, 0.3, drop(4.02, 4, 1.2, 0, 0)))
                .measurements();
        assertThat(last.bodies()).hasSize(1);
        assertThat(last.bodies().get(0).centroid().y()).isGreaterThan(0.007);
        assertThat(last.bodies().get(0).centroid().x()).isCloseTo(0.00402, within(2e-4));
        assertThat(last.areaDrift()).isCloseTo(0, within(1e-5));
        assertThat(last.events()).isEmpty();
    }

    @Test
    void aDropThrownAtAWallSpreadsEvenlyAndKeepsItsStep() {
        Frame frame =
                Cases.lastFrame(box(48, 48, AIR, WATER, Point.ZERO, Wall.NO_SLIP, 0.03, drop(4, 2.5, 1, 0, -0.5)));
        Measurements last = frame.measurements();
        double area = last.bodies().stream().mapToDouble(Body::area).sum();
        assertThat(last.bodies().stream()
                                .mapToDouble(
                                        body -> body.area() * body.centroid().x())
                                .sum()
                        / area)
                .isCloseTo(0.004, within(1.7e-5));
        assertThat(frame.progress().steps()).isLessThan(600);
        assertThat(last.areaDrift()).isCloseTo(0, within(1e-5));
        assertThat(last.mergeTime()).isEmpty();
    }

    @Property(tries = 6, seed = "12")
    void aDropRestsOnLongCellsInEitherMethod(
            @ForAll @DoubleRange(min = 1.1, max = 4) double aspect,
            @ForAll boolean tall,
            @ForAll Method method,
            @ForAll @DoubleRange(min = 3.8, max = 4.2) double x) {
        Scenario square = box(24, 24, AIR, WATER, Point.ZERO, Wall.NO_SLIP, 0.1, drop(x, 4.14, 2, 0, 0))
                .with(Keys.METHOD, method);
        int many = (int) (24 * aspect);
        assertThat(Cases.lastFrame(square.withCells(tall ? many : 24, tall ? 24 : many))
                        .measurements()
                        .maxSpeed())
                .isLessThan(3
                        * Math.max(2e-5, Cases.lastFrame(square).measurements().maxSpeed()));
    }

    @ParameterizedTest
    @CsvSource({"36, 24", "12, 72", "19, 27"})
    void aSphereRestsOnLongCells(int columns, int rows) {
        Scenario sphere = box(12, 24, AIR, WATER, Point.ZERO, Wall.NO_SLIP, 0.8, drop(0, 8.3, 4, 0, 0))
                .with(Keys.GEOMETRY, Symmetry.AXISYMMETRIC);
        assertThat(Cases.lastFrame(sphere.withCells(columns, rows))
                        .measurements()
                        .maxSpeed())
                .isLessThan(1e-4);
    }

    private static double momentum(Frame frame) {
        Grid grid = frame.grid();
        double sum = 0;
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                sum += (1.2 + 998.8 * frame.fraction().orElseThrow().at(i, j))
                        * frame.velocityX().at(i, j);
            }
        }
        return sum * grid.dx() * grid.dy();
    }

    /** Lengths in mm. */
    private static Shape drop(double x, double y, double radius, double u, double v) {
        return new Shape.Circle(
                new Point(x / 1000, y / 1000), radius / 1000, u == 0 && v == 0 ? null : new Point(u, v));
    }

    /** 8 mm wide, with square cells. */
    private static Scenario box(
            int columns, int rows, Fluid outer, Fluid inner, Point gravity, Wall walls, double end, Shape... shapes) {
        return new Scenario(
                "",
                "",
                new Domain(Point.ZERO, new Point(0.008, 0.008 * rows / columns), columns, rows),
                new Physics.General(outer, inner, 0.072, gravity, Walls.all(walls)),
                List.of(shapes),
                Scheme.LM,
                0.1,
                new Timing(end, end / 10));
    }
}
