package lamella.io.figure;

import java.util.List;
import java.util.Map;
import lamella.curvature.Scheme;
import lamella.io.Presets;
import lamella.io.Variant;
import lamella.io.image.Page;
import lamella.render.View;
import lamella.render.style.Palette;
import lamella.scenario.Scenario;

/** Small figures that are quick to compute. */
final class Samples {
    static final Scenario COLLISION =
            Presets.load("shear-collision", Map.of("domain.cells", "[48,32]", "time.end", "0.2"));
    static final List<Variant> SCHEMES = Variant.ofEach(Scheme.CD2, Scheme.LM);
    static final ProgressListener SILENT = (fraction, detail) -> {};

    private Samples() {}

    static Figure figure(String title) {
        return new Figure(
                COLLISION, SCHEMES, List.of(0.0, 0.02), View.DEFAULT, new Page(127, 100, Palette.LIGHT, title));
    }

    static FrameSource source() {
        return new FrameSource(COLLISION, RecordedFrames.NONE, 1);
    }

    static Drawing draw(Figure figure) {
        try (FrameSource source = new FrameSource(figure.scenario(), RecordedFrames.NONE, 1)) {
            return Drawing.of(figure, source, SILENT);
        }
    }
}
