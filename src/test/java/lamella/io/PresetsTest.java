package lamella.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;
import lamella.scenario.Shape;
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
