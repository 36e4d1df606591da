package lamella.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.curvature.Scheme;
import lamella.io.CaseFile;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same case gives the same bits, however it is run. */
class ReproducibilityTest {
    private static final Scenario COLLISION = collision(Map.of());

    /** One for each path through the solver. Each has a merge. */
    static Stream<Scenario> cases() {
        return Stream.of(
                COLLISION,
                collision(Map.of("shear.reynolds", "2", "time.end", "3", "curvature.scheme", "own-side")),
                collision(Map.of(
                        "shear.density_ratio",
                        "5",
                        "shear.viscosity_ratio",
                        "0.3",
                        "domain.cells",
                        "[83, 53]",
                        "solver.method",
                        "paper")),
                collision(
                        Map.of("shear.density_ratio", "5", "shear.viscosity_ratio", "0.3", "domain.cells", "[83, 53]")),
                collision(Map.of("film.rupture", "0.1")),
                collision(Map.of("film.rupture", "0.1", "curvature.scheme", "own-side", "curvature.eta", "0.001")),
                collision(Map.of(
                        "film.rupture", "0.1", "shear.viscosity_ratio", "2", "shear.reynolds", "2", "time.end", "3")),
                Presets.load(
                        "water-drops",
                        Map.of(
                                "film.rupture",
                                "5e-6",
                                "domain.cells",
                                "[24, 112]",
                                "time.end",
                                "4e-4",
                                "time.frame",
                                "2e-5")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void threadsWatchingAndResumingChangeNothing(Scenario scenario) {
        SimulationState plain = runAlone(scenario);

        assertSame(runAlone(scenario), plain);
        try (Simulation watched = Simulation.start(scenario, 3)) {
            while (!watched.isFinished()) {
                watched.frameAt(watched.time() + 0.02 * scenario.time().frame());
                watched.frame();
                watched.advance();
            }
            assertThat(watched.measure().mergeTime()).isPresent();
            assertSame(watched.state(), plain);
        }
        assertSame(resumeAtEveryFrame(scenario), plain);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aRunStoppedBetweenStepsGoesOnToTheSameBits(Scenario scenario) {
        SimulationState state;
        try (Simulation first = Simulation.start(scenario, 1)) {
            state = first.state();
        }
        for (boolean finished = false; !finished; ) {
            try (Simulation resumed = Simulation.resume(scenario, state, 1)) {
                long stop = resumed.progress().steps() + 23;
                while (!resumed.isFinished()
                        && resumed.advanceWhile(() -> resumed.progress().steps() < stop)) {
                    assertThat(resumed.progress().steps()).isLessThanOrEqualTo(stop);
                }
                state = resumed.state();
                finished = resumed.isFinished();
            }
        }
        assertSame(state, runAlone(scenario));
    }

    @Test
    void theFacesOnAWallKeepNothingOfScratchFields() {
        Scenario tank = Presets.load("sloshing", Map.of("domain.cells", "[27, 31]", "time.end", "0.5"));

        assertSame(resumeAtEveryFrame(tank), runAlone(tank));
    }

    @Test
    void centralDifferencesIgnoreEtaAndSchemesWithNoFlaggedNodeEqualThem() {
        SimulationState usual = runAlone(COLLISION.withScheme(Scheme.CD2));
        for (double eta : new double[] {0.003, 0.37, 1}) {
            assertSame(runAlone(COLLISION.withScheme(Scheme.CD2).withEta(eta)), usual);
        }
        for (Scheme scheme : Scheme.values()) {
            assertSame(runAlone(COLLISION.withScheme(scheme).withEta(10)), usual);
        }
    }

    @Test
    void aSchemeBesideOthersEqualsItsLoneRun() {
        try (Comparison comparison = Comparison.start(COLLISION, List.of(Scheme.values()), 2)) {
            List<Frame> frames = comparison.framesAt(COLLISION.time().end());
            for (Frame frame : frames) {
                Scenario alone = COLLISION.withScheme(frame.scheme());
                assertSame(comparison.state(frames.indexOf(frame)), runAlone(alone));
                assertThat(frame.measurements())
                        .isEqualTo(Cases.lastFrame(alone).measurements());
            }
        }
    }

    @Test
    void casesThatDifferInAnythingEqualTheirLoneRuns() {
        List<Scenario> cases = List.of(
                COLLISION.withScheme(Scheme.CD2), COLLISION.withCells(60, 40), COLLISION.withEta(0.3), COLLISION);
        try (Comparison comparison = Comparison.start(cases, 2)) {
            assertThat(comparison.framesAt(COLLISION.time().end()))
                    .extracting(Frame::scenario)
                    .isEqualTo(cases);
            for (int place = 0; place < cases.size(); place++) {
                assertSame(comparison.state(place), runAlone(cases.get(place)));
            }
        }
    }

    @Test
    void schemesComeAndGoWithoutDisturbingTheOthers() {
        try (Comparison comparison = Comparison.start(COLLISION, List.of(Scheme.CD2, Scheme.MLM, Scheme.SLM), 2)) {
            comparison.advance();
            comparison.remove(2);
            comparison.remove(0);
            Simulation late = Simulation.start(COLLISION, 1);
            late.advance();
            comparison.add(late);
            comparison.framesAt(COLLISION.time().end());

            assertThat(comparison.schemes()).containsExactly(Scheme.MLM, Scheme.LM);
            assertSame(comparison.state(1), runAlone(COLLISION));
            assertSame(comparison.state(0), runAlone(COLLISION.withScheme(Scheme.MLM)));
        }
    }

    /** The drops start far enough apart for the schemes to share a stretch. */
    private static Scenario collision(Map<String, String> changes) {
        Scenario near = Presets.load(
                "shear-collision",
                Map.of(
                        "domain.cells", "[72, 48]",
                        "shape.1.centre", "[-0.85, 0.33]",
                        "shape.2.centre", "[0.85, -0.33]",
                        "shape.1.radius", "0.55",
                        "shear.capillary", "0.1",
                        "time.frame", "0.05",
                        "time.end", "2"));
        return CaseFile.with(near, changes);
    }

    private static SimulationState runAlone(Scenario scenario) {
        try (Simulation simulation = Simulation.start(scenario, 1)) {
            while (!simulation.isFinished()) {
                simulation.advance();
            }
            return simulation.state();
        }
    }

    private static SimulationState resumeAtEveryFrame(Scenario scenario) {
        SimulationState state;
        try (Simulation first = Simulation.start(scenario, 1)) {
            state = first.state();
        }
        for (int frame = 0; frame < scenario.time().lastFrame(); frame++) {
            try (Simulation resumed = Simulation.resume(scenario, state, 1)) {
                resumed.advance();
                state = resumed.state();
            }
        }
        return state;
    }

    private static void assertSame(SimulationState actual, SimulationState expected) {
        assertThat(actual.arrays().keySet()).isEqualTo(expected.arrays().keySet());
        expected.arrays()
                .forEach((name, values) -> assertThat(
                                Arrays.mismatch(actual.arrays().get(name), values))
                        .as("first difference in %s", name)
                        .isEqualTo(-1));
    }
}
