package lamella.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lamella.io.CaseFile;
import lamella.io.Presets;
import lamella.scenario.Keys;
import lamella.scenario.Scenario;
import lamella.scenario.value.Method;
import org.junit.jupiter.api.Test;

/** A run says when not to trust it, and a sound run says nothing. */
class RunWarningsTest {
    private static final Scenario COLLISION =
            Presets.load("shear-collision", Map.of("time.end", "3")).withCells(72, 48);

    @Test
    void aMergeIsWarnedOfOnlyIfTheGridDecidedIt() {
        assertThat(Cases.lastFrame(COLLISION).warnings()).anyMatch(text -> text.contains("the grid decided a merge"));
        Frame ruptured = Cases.lastFrame(
                CaseFile.with(COLLISION, Map.of("film.rupture", "0.1")).withCells(96, 64));
        assertThat(ruptured.measurements().mergeTime()).isPresent();
        assertThat(ruptured.warnings()).isEmpty();
    }

    @Test
    void lostWaterIsWarnedOfWithItsRemedy() {
        Scenario dam = Presets.load("dam-break", Map.of("time.end", "0.6")).withCells(64, 32);
        assertThat(Cases.lastFrame(dam.with(Keys.METHOD, Method.PAPER)).warnings())
                .anyMatch(text -> text.contains("more than 1%") && text.contains("conservative"));
        assertThat(Cases.lastFrame(dam).warnings()).noneMatch(text -> text.contains("more than 1%"));
    }

    @Test
    void aPinchOffAndItsSmallSatelliteAreWarnedOf() {
        assertThat(Cases.lastFrame(Presets.load("jet").withCells(15, 120)).warnings())
                .anyMatch(text -> text.contains("the grid decided a split"))
                .anyMatch(text -> text.contains("under 8 cells"));
    }
}
