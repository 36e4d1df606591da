package lamella.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;
import org.junit.jupiter.api.Test;

class PreviewGridTest {
    @Test
    void halvesThePapersGridAndLeavesGeometryAlone() {
        Scenario collision = Presets.load("shear-collision");
        assertThat(PreviewGrid.of(collision)).isEqualTo(collision.withCells(120, 80));
        assertThat(PreviewGrid.of(collision.withCells(960, 640))).isEqualTo(collision.withCells(120, 80));
        Scenario disc = Presets.load("disc-above-rectangle").withCells(301, 301);
        assertThat(PreviewGrid.of(disc)).isEqualTo(disc);
    }

    @Test
    void stopsBeforeADropGetsTooSmall() {
        Scenario preview = PreviewGrid.of(Presets.load("shear-collision", Map.of("shape.1.radius", "0.15")));
        assertThat(preview.domain().cellsX()).isEqualTo(180);
        assertThat(ScenarioCheck.warnings(preview)).isEmpty();
    }
}
