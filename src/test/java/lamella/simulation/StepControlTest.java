package lamella.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lamella.flow.Materials;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import lamella.scenario.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The step must be short enough wherever two of its limits meet. */
class StepControlTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aQuarterStepMovesThePathByUnderATwentiethOfACell(long seed) {
        assertThat(StepSearch.miss(StepSearch.draw(seed, 56))).isLessThan(0.05);
    }

    @Test
    void aViscousLimitThatJustBindsIsStable() {
        Scenario scenario = Presets.load("shear-collision", Map.of("shear.reynolds", "3.334", "time.end", "2"))
                .withCells(120, 80);
        assertThat(StepSearch.miss(scenario)).isLessThan(0.05);
    }

    @Test
    void theFrameIntervalDoesNotChooseTheIntegrator() {
        Scenario stiff = Presets.load("shear-collision", Map.of("shear.reynolds", "0.5"));
        Materials materials = new Materials(1, 1, 2, 2, 160, Point.ZERO);
        for (double frame : new double[] {1e-6, 1e-4, 1}) {
            assertThat(new StepControl(stiff.withTime(new Timing(1, frame)), materials).hasStiffViscosity())
                    .isTrue();
        }
    }
}
