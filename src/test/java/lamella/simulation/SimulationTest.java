package lamella.simulation;

import static lamella.simulation.Cases.box;
import static lamella.simulation.Cases.circle;
import static lamella.simulation.Cases.lastFrame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.scenario.Timing;
import lamella.simulation.Measurements.Body;
import lamella.simulation.Measurements.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final Scenario SHEARED =
            box(24, new Physics.Shear(1, 0.2, 5, 0.2, 1, 1), 0.3, circle(0.5, 0.5, 0.2));

    @Test
    void stepsLandExactlyOnFramesAndOnAnEndBetweenThem() {
        try (Simulation simulation = Simulation.start(SHEARED.withTime(new Timing(0.35, 0.1)), 1)) {
            for (double time : new double[] {0.1, 0.2, 0.3, 0.35}) {
                assertThat(simulation.isFinished()).isFalse();
                simulation.advance();
                assertThat(simulation.time()).isEqualTo(time);
            }
            assertThat(simulation.isFinished()).isTrue();
            assertThat(simulation.measure().maxDivergence()).isLessThan(1e-12);
            assertThatThrownBy(() -> simulation.frameAt(0.2)).hasMessageContaining("already passed");
        }
    }

    @Test
    void shapesAreMeasuredAsTheyAre() {
        Shape ellipse = new Shape.Ellipse(new Point(0.4, 0.7), new Point(0.24, 0.12), 30, null);
        Shape layer = new Shape.Layer(0.2, 0.05, 0.5, null);
        Measurements start = lastFrame(box(128, null, 0, ellipse, layer)).measurements();

        Body first = start.bodies().get(0);
        assertThat(first.area()).isCloseTo(Math.PI * 0.24 * 0.12, withinPercentage(0.1));
        assertThat(first.centroid().x()).isCloseTo(0.4, within(1e-4));
        assertThat(first.deformation()).isCloseTo(1.0 / 3, within(1e-3));
        assertThat(first.circularity()).isCloseTo(0.9172, within(1e-3));
        assertThat(start.bodies().get(1).area()).isCloseTo(0.2, within(1e-5));
        assertThat(start.film().pressure()).isEmpty();
    }

    @Test
    void theGapIsFoundAcrossAPeriodicSide() {
        Scenario pair = box(64, SHEARED.physics(), 0, circle(0.17, 0.5, 0.15), circle(0.78, 0.5, 0.15));
        Measurements.Film film = lastFrame(pair).measurements().film();

        assertThat(film.gap()).isCloseTo(0.09, within(1e-3));
        assertThat(film.middle().x()).isCloseTo(0.975, within(1e-3));
    }

    @Test
    void aDumbbellTornInTwoIsASplitAndTheLargerEndKeepsItsId() {
        Scenario thread = box(
                48,
                new Physics.Shear(1, 0.1, 1, 5, 1, 1),
                1.5,
                circle(0.5, 0.3, 0.1),
                circle(0.5, 0.7, 0.12),
                new Shape.Rectangle(new Point(0.485, 0.3), new Point(0.515, 0.7), null));
        Measurements last = lastFrame(thread).measurements();

        assertThat(last.events()).first().extracting(Event::kind).isEqualTo(Event.Kind.SPLIT);
        assertThat(last.bodies().size()).isGreaterThan(1);
        assertThat(last.bodies().get(0).id()).isEqualTo(1);
        assertThat(last.bodies().get(0).centroid().y()).isCloseTo(0.7, within(0.05));
    }

    @Test
    void slmFailsWhereABodyFoldsOnItselfAndLolexDoesNot() {
        assertThat(worstOnSlit(Scheme.SLM)).isGreaterThan(0.1);
        assertThat(worstOnSlit(Scheme.LOLEX)).isLessThan(0.1 * worstOnSlit(Scheme.SLM));
    }

    @ParameterizedTest
    @CsvSource({"NaN, no longer a finite number", "1e9, time step collapsed"})
    void aFailureSaysWhatHappenedWhenAndWhatToTry(double speed, String what) {
        TreeMap<String, double[]> arrays;
        try (Simulation simulation = Simulation.start(SHEARED, 1)) {
            simulation.advance();
            arrays = new TreeMap<>(simulation.state().arrays());
        }
        arrays.get("u")[100] = speed;

        try (Simulation broken = Simulation.resume(SHEARED, new SimulationState(arrays), 1)) {
            assertThatThrownBy(broken::advance)
                    .isInstanceOf(SimulationFailure.class)
                    .hasMessageContainingAll("LM stopped at t = 0.05", what, "Try ");
        }
    }

    @Test
    void anInterruptStopsTheRun() {
        try (Simulation simulation = Simulation.start(SHEARED, 1)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(simulation::advance).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theHeaviestSolverStaysWithinItsMemoryBound() {
        Scenario heaviest = Presets.load("rising-bubble-2", Map.of("domain.cells", "[400, 800]"));
        SimulationState state;
        try (Simulation first = Simulation.start(heaviest, 1)) {
            state = first.state();
        }
        // What this thread allocates, unlike the heap in use, does not depend on the collector or on other tests.
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Simulation.resume(heaviest, state, 1).close();
        long perCell = (threads.getCurrentThreadAllocatedBytes() - before) / (400 * 800);

        assertThat(perCell).isBetween(100L, (long) Simulation.BYTES_PER_CELL);
    }

    /** The slit's faces are flat. In inverse cells, over the middle of the slit. */
    private static double worstOnSlit(Scheme scheme) {
        Scenario scenario = Presets.load("horseshoe").withScheme(scheme);
        Shape.Horseshoe shoe = (Shape.Horseshoe) scenario.shapes().get(0);
        double cell = scenario.grid().dx();
        return lastFrame(scenario).contours().get(0).vertices().stream()
                .filter(vertex -> {
                    double radius = Math.hypot(
                            vertex.x() - shoe.centre().x(),
                            vertex.y() - shoe.centre().y());
                    return radius > shoe.innerRadius() + 4 * cell && radius < shoe.outerRadius() - 4 * cell;
                })
                .mapToDouble(vertex -> Math.abs(vertex.curvature()) * cell)
                .max()
                .orElseThrow();
    }
}
