package lamella.ui.pane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.Quantity;
import lamella.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** The captions and the readout. */
class PaneWordsTest {
    @Test
    void oneMergeAmongManyDropsIsToldAsTheNumberLeft() {
        Scenario three = Presets.load(
                "head-on-collision",
                Map.of("domain.cells", "[48,36]", "shape.3", "{kind=\"circle\", centre=[1.4,1.05], radius=0.34}"));
        try (Simulation run = Simulation.start(three, 1)) {
            while (run.measure().events().isEmpty()) {
                run.advance();
            }
            CaptionText caption = CaptionText.of(run.frame());
            assertThat(caption.headline()).isEqualTo("2 bodies");
            assertThat(caption.detail()).startsWith("last merge at ");
        }
    }

    @Test
    void roundingErrorReadsAsZeroButASmallValueDoesNot() {
        Scenario shear = Presets.load("shear-collision", Map.of("domain.cells", "[49,33]"))
                .withShapes(List.of());
        try (Simulation run = Simulation.start(shear, 1)) {
            Frame frame = run.frameAt(0.05);
            assertThat(new Readout().summary("LM", frame, Point.ZERO))
                    .startsWith("LM at (0, 0) m:")
                    .contains("p = 0 Pa", "|u| = 0 m/s");
            assertThat(new Readout().of(frame, Quantity.SPEED, new Point(0, 0.1)))
                    .isEqualTo("|u| = 0.121 m/s");
        }
    }
}
