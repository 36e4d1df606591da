package lamella.render.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lamella.curvature.Inspection;
import lamella.curvature.Scheme;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
    private static final Scenario DISC = Presets.load("disc-above-rectangle");

    @Test
    void theSectionCrossesTheFilmAndFindsItsKink() {
        Frame frame = frame(DISC.withScheme(Scheme.CD2));
        Section section =
                Section.through(frame, frame.inspect(Scheme.CD2, 56, 51).orElseThrow());
        assertThat(section.alongX()).isFalse();
        assertThat(section.nodes())
                .filteredOn(Section.Node::inStencil)
                .extracting(Section.Node::offset)
                .containsExactly(-1, 0, 1);
        Section.Node kink = section.kink().orElseThrow();
        assertThat(section.nodes()).allMatch(node -> node.phi() <= kink.phi());
        assertThat(kink.quality()).isGreaterThan(0.5);
        assertThat(section.nodes().get(0).phi())
                .as("three cells below the rectangle's top")
                .isCloseTo(-3, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "CD2, 0.1, 51, reads the fold as curvature",
        "LM, 0.1, 51, works round it",
        "LM, 1, 51, misses it",
        "LM, 0.1, 84, nothing goes wrong"
    })
    void theSentenceFollowsWhatHappened(Scheme scheme, double eta, int row, String words) {
        Frame frame = frame(DISC.withScheme(scheme).withEta(eta));
        Inspection inspection = frame.inspect(scheme, 54, row).orElseThrow();
        assertThat(Diagnosis.of(frame, inspection, Section.through(frame, inspection)))
                .contains(words);
    }

    private static Frame frame(Scenario scenario) {
        try (Simulation run = Simulation.start(scenario, 1)) {
            return run.frame();
        }
    }
}
