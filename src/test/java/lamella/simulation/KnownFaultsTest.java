package lamella.simulation;

import static lamella.simulation.Cases.box;
import static lamella.simulation.Cases.circle;
import static lamella.simulation.Cases.fluids;
import static lamella.simulation.Cases.lastFrame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.grid.Wall;
import lamella.grid.Walls;
import lamella.scenario.Fluid;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.simulation.Measurements.Body;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Faults that two-phase solvers are known for. */
class KnownFaultsTest {
    private static final Fluid LIQUID = new Fluid(1, 0.02);
    private static final Walls SLIP = Walls.all(Wall.SLIP);
    private static final Walls PERIODIC = Walls.all(Wall.PERIODIC);

    @ParameterizedTest
    @EnumSource
    void dropsThatMergeAcrossPeriodicSidesDoAsInTheMiddle(Scheme scheme) {
        Measurements middle = lastFrame(approaching(0.5).withScheme(scheme)).measurements();
        Measurements corner = lastFrame(approaching(0).withScheme(scheme)).measurements();

        assertThat(corner.bodies()).hasSameSizeAs(middle.bodies());
        assertThat(middle.mergeTime()).isPresent();
        assertThat(corner.mergeTime().orElse(0)).isCloseTo(middle.mergeTime().orElse(0), within(1e-6));
        Body expected = middle.bodies().get(0);
        Body body = corner.bodies().get(0);
        assertThat(body.area()).isCloseTo(expected.area(), within(1e-6));
        assertThat(body.deformation()).isCloseTo(expected.deformation(), within(1e-4));
        assertThat(body.circularity()).isCloseTo(expected.circularity(), within(1e-4));
        assertThat(Math.abs(body.centroid().x() - expected.centroid().x())).isCloseTo(0.5, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void anInterfaceThroughNodesAndTangentToGridLinesStaysAtRest(Scheme scheme) {
        Shape drop = circle(16.5 / 32, 20.5 / 32, 5.0 / 32);
        Shape pool = new Shape.Layer(8.5 / 32, 0, 1, null);
        Measurements last = lastFrame(box(32, fluids(new Fluid(0.5, 0.02), LIQUID, 1, SLIP), 0.5, drop, pool)
                        .withScheme(scheme))
                .measurements();

        assertThat(last.bodies()).hasSize(2);
        assertThat(last.maxSpeed()).isLessThan(0.01);
        assertThat(last.areaDrift()).isCloseTo(0, within(1e-3));
    }

    @Test
    void aFieldWithNoInterfaceRuns() {
        Physics shear = new Physics.Shear(1, 0.5, 5, 0.1, 10, 10);
        Frame empty = lastFrame(box(16, shear, 0.2));
        Frame full = lastFrame(box(16, shear, 0.2, new Shape.Rectangle(Point.ZERO, new Point(1, 1), null)));

        assertThat(empty.measurements().bodies()).isEmpty();
        assertThat(empty.measurements().areaDrift()).isZero();
        assertThat(full.contours()).isEmpty();
        assertThat(full.measurements().bodies().get(0).area()).isCloseTo(1, within(1e-12));
        assertThat(full.velocityX().at(3, 15)).isCloseTo(15.0 / 16, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.02, 0.02, 0.05", "0.001, 0.001, 0.1, 0.5"})
    void aRestingDropDoesNotWander(double outerDensity, double outerViscosity, double innerViscosity, double cells) {
        Physics physics = fluids(new Fluid(outerDensity, outerViscosity), new Fluid(1, innerViscosity), 1, SLIP);
        Point centroid = lastFrame(box(40, physics, 5, circle(0.503, 0.507, 0.3)))
                .measurements()
                .bodies()
                .get(0)
                .centroid();

        assertThat(40 * Math.hypot(centroid.x() - 0.503, centroid.y() - 0.507)).isLessThan(cells);
    }

    @Test
    void aDenseDropKeepsItsSpeedAsItTranslates() {
        Physics physics = fluids(new Fluid(0.001, 2e-5), new Fluid(1, 1e-3), 0.1, PERIODIC);
        Shape drop = new Shape.Circle(new Point(0.5, 0.5), 0.2, new Point(0.8, 0.6));

        Body body = lastFrame(box(48, physics, 1, drop)).measurements().bodies().get(0);

        assertThat(body.velocity().length()).isBetween(0.9, 1.0);
        assertThat(body.circularity()).isGreaterThan(0.99);
    }

    @Test
    void thePressureJumpIsSigmaOverR() {
        Frame frame = lastFrame(box(48, fluids(LIQUID, LIQUID, 3, SLIP), 0.05, circle(0.5, 0.5, 0.3)));

        assertThat(frame.field(Quantity.PRESSURE).sample(0.5, 0.5)).isCloseTo(3 / 0.3, withinPercentage(0.2));
    }

    @Test
    void stillLayersCarryTheirExactWeight() {
        Physics physics = new Physics.General(new Fluid(1, 0.01), new Fluid(1000, 1), 0.07, new Point(0, -10), SLIP);
        Frame frame = lastFrame(box(20, physics, 0.2, new Shape.Layer(0.41, 0, 1, null)));

        assertThat(frame.measurements().maxSpeed()).isLessThan(1e-5 * Math.sqrt(10));
        assertThat(frame.field(Quantity.PRESSURE).at(4, 19)).isCloseTo(-10 * (1000 * 0.385 + 0.565), within(0.01));
    }

    @ParameterizedTest
    @EnumSource(names = {"SLIP", "NO_SLIP"})
    void aDropOnAWallSettlesAtARightAngle(Wall.Kind kind) {
        Physics physics = fluids(new Fluid(1, 0.1), new Fluid(1, 0.1), 1, Walls.all(new Wall(kind, 0)));
        Body body = lastFrame(box(32, physics, 4, circle(0.5, 0.06, 0.25)))
                .measurements()
                .bodies()
                .get(0);

        double halfDiscRadius = Math.sqrt(2 * body.area() / Math.PI);
        assertThat(body.centroid().y()).isCloseTo(4 * halfDiscRadius / (3 * Math.PI), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0.01", "0.001, 100", "1, 100", "1000, 0.01", "1000, 100"})
    void extremeRatiosRunStably(double densityRatio, double viscosityRatio) {
        Physics shear = new Physics.Shear(1, 0.2, densityRatio < 1 ? 50 : 0.5, 0.2, densityRatio, viscosityRatio);
        Measurements last =
                lastFrame(box(32, shear, 0.3, circle(0.51, 0.49, 0.2))).measurements();

        assertThat(last.bodies()).hasSize(1);
        assertThat(last.maxSpeed()).isLessThan(1);
        assertThat(last.areaDrift()).isCloseTo(0, within(0.02));
    }

    private static Scenario approaching(double middle) {
        return box(
                40,
                fluids(new Fluid(0.2, 0.002), new Fluid(1, 0.01), 0.5, PERIODIC),
                0.2,
                new Shape.Circle(new Point(middle - 0.243, middle + 0.004), 0.2, new Point(0.5, 0)),
                new Shape.Circle(new Point(middle + 0.247, middle - 0.011), 0.2, new Point(-0.5, 0)));
    }
}
