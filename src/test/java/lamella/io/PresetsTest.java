package lamella.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lamella.curvature.Scheme;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;
import lamella.scenario.Shape;
import lamella.scenario.Timing;
import lamella.simulation.Measurements;
import lamella.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PresetsTest {
    static List<String> names() {
        return Presets.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void saysWhatToWatchForAndRaisesNoWarning(String name) {
        Scenario preset = Presets.load(name);

        assertThat(preset.description()).endsWith(".");
        assertThat(ScenarioCheck.warnings(preset)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("names")
    void startsAndKeepsItsAreaUnderEveryScheme(String name) {
        Scenario preset = Presets.load(name);
        Scenario coarse = preset.withCells(
                        preset.domain().cellsX() / 2, preset.domain().cellsY() / 2)
                .withTime(new Timing(preset.time().end() / 100, preset.time().frame()));

        for (Scheme scheme : Scheme.values()) {
            List<Measurements> history =
                    Samples.checkpointOf(coarse.withScheme(scheme)).history();

            assertThat(history.get(0).bodies()).isNotEmpty();
            assertThat(history.get(history.size() - 1).areaDrift()).isCloseTo(0, within(0.01));
        }
    }

    @Test
    void theHorseshoesFlatSlitDefeatsSlmButNotLolex() {
        assertThat(worstCurvatureInTheSlit(Scheme.SLM)).isGreaterThan(20);
        assertThat(worstCurvatureInTheSlit(Scheme.LOLEX)).isLessThan(3);
    }

    /** The ends of the slit are left out: it has real corners there. */
    private static double worstCurvatureInTheSlit(Scheme scheme) {
        Scenario preset = Presets.load("horseshoe").withScheme(scheme);
        Shape.Horseshoe shoe = (Shape.Horseshoe) preset.shapes().get(0);
        double margin = 6 * preset.grid().dx();
        try (Simulation simulation = Simulation.start(preset, 1)) {
            return simulation.frame().contours().stream()
                    .flatMap(contour -> contour.vertices().stream())
                    .filter(vertex -> Math.hypot(vertex.x(), vertex.y()) > shoe.innerRadius() + margin)
                    .filter(vertex -> Math.hypot(vertex.x(), vertex.y()) < shoe.outerRadius() - margin)
                    .mapToDouble(vertex -> Math.abs(vertex.curvature()))
                    .max()
                    .orElseThrow();
        }
    }

    @Test
    void listsEveryFile() throws IOException {
        assertThat(Samples.names(Path.of("src/main/resources/lamella/presets")))
                .containsExactlyInAnyOrderElementsOf(
                        names().stream().map(name -> name + ".toml").toList());
    }

    @Test
    void thePapersCasesHaveThePapersNumbers() {
        Physics shear = Presets.load("shear-collision").physics();
        Scenario disc = Presets.load("disc-above-rectangle");
        Shape.Circle circle = (Shape.Circle) disc.shapes().get(0);
        Shape.Rectangle rectangle = (Shape.Rectangle) disc.shapes().get(1);

        assertThat(shear.outer().viscosity()).isEqualTo(0.1);
        assertThat(shear.surfaceTension()).isEqualTo(8);
        assertThat(circle.centre().y() - circle.radius() - rectangle.max().y())
                .isCloseTo(disc.grid().dx(), within(1e-15));
    }

    @Test
    void suggestsTheNearestName() {
        assertThatThrownBy(() -> Presets.load("rising_buble-2")).hasMessageContaining("nearest is rising-bubble-2");
    }
}
