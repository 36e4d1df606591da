package lamella.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import lamella.io.CaseFile;
import lamella.io.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisCheckTest {
    private static Scenario round(String key, String value) {
        return CaseFile.with(CaseFile.parse(Samples.ROUND_COLLISION), Map.of(key, value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            forces.gravity   | [1, 0] | forces.gravity must point along the axis
            domain.origin.x  | -1     | domain.origin must have x = 0
            domain.origin.x  | 1      | domain.origin must have x = 0
            solver.method    | paper  | that method is planar
            shape.1.centre.x | -0.2   | shape.1.centre has a negative x
            shape.1.velocity | [1, 0] | shape.1.velocity must point along the axis
            shape.1          | {kind = 'rectangle', min = [-1, 0], max = [-0.2, 1]} | shape.1 lies at negative x
            walls            | {right = 'periodic'} | walls.right and walls.left cannot be "periodic"
            walls            | {left = 'periodic'}  | walls.right and walls.left cannot be "periodic"
            walls            | {left = 'no-slip', left_speed = 1} | the left side is the axis
            """)
    void refusesWhatIsNotTheSameAllRound(String key, String value, String reason) {
        assertThatThrownBy(() -> round(key, value))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(reason, "or set domain.geometry = \"planar\"");
    }

    @Test
    void refusesAShearChannel() {
        assertThatThrownBy(() -> Samples.collision("domain.geometry", "axisymmetric"))
                .hasMessageContaining("whose flow runs sideways through the axis");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | {kind = 'circle', centre = [0.2, -0.7], radius = 0.5}
            true  | {kind = 'ellipse', centre = [0, -0.7], radii = [0.6, 0.4], angle = 30}
            false | {kind = 'ellipse', centre = [0, -0.7], radii = [0.6, 0.4], angle = 90}
            false | {kind = 'circle', centre = [0, -0.7], radius = 0.5}
            false | {kind = 'circle', centre = [0.6, -0.7], radius = 0.4, velocity = [1, 0]}
            false | {kind = 'rectangle', min = [-0.3, -1], max = [0.7, 0]}
            false | {kind = 'layer', level = -1}
            """)
    void warnsOfAShapeThatTheAxisCutsUnevenly(boolean warned, String shape) {
        assertThat(ScenarioCheck.warnings(round("shape.1", shape)))
                .hasSize(warned ? 1 : 0)
                .allMatch(problem -> problem.message().contains("only its part at x > 0 is revolved"));
    }
}
