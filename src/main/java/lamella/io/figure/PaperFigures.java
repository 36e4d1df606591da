package lamella.io.figure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamella.curvature.Scheme;
import lamella.io.Presets;
import lamella.io.Variant;
import lamella.io.image.Format;
import lamella.io.image.Page;
import lamella.render.Layer;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.style.ColourScale;
import lamella.scenario.Scenario;
import lamella.simulation.Quantity;

/** The three result figures of Lervåg and Ervik's paper, computed afresh, each as PNG and PDF. */
public final class PaperFigures {
    private static final List<String> NAMES = List.of("static-curvature", "collision", "film-pressure");
    private static final List<Format> FORMATS = List.of(Format.PNG, Format.PDF);
    private static final List<Variant> SCHEMES = Variant.ofEach(Scheme.CD2, Scheme.MLM, Scheme.LM, Scheme.SLM);

    private final List<Figure> figures;

    /** The settings change the collision, as {@code --set} does; with none, it is the paper's. */
    public PaperFigures(Map<String, String> settings, int dpi) {
        Page page = Page.DEFAULT.withDpi(dpi);
        Scenario collision = Presets.load("shear-collision", settings);
        figures = List.of(staticCurvature(page), collision(collision, page), filmPressure(collision, page));
        figures.forEach(FigureCheck::require);
    }

    /** All that {@link #write} writes. */
    public static List<Path> files(Path folder) {
        return NAMES.stream().flatMap(name -> files(folder, name)).toList();
    }

    /** Nothing is written until all is computed. Existing files are replaced. */
    public void write(Path folder, int threads, ProgressListener monitor) {
        files(folder).forEach(Drawing::requireWritable);
        List<Drawing> drawings = new ArrayList<>();
        try (FrameSource disc = new FrameSource(figures.get(0).scenario(), RecordedFrames.NONE, threads);
                FrameSource drops = new FrameSource(figures.get(1).scenario(), RecordedFrames.NONE, threads)) {
            figures.forEach(figure -> drawings.add(Drawing.of(figure, drawings.isEmpty() ? disc : drops, monitor)));
        }
        monitor.report(1, "drawing");
        for (int k = 0; k < NAMES.size(); k++) {
            files(folder, NAMES.get(k)).forEach(drawings.get(k)::write);
        }
    }

    private static Stream<Path> files(Path folder, String name) {
        return FORMATS.stream().map(format -> folder.resolve(name + format.extension()));
    }

    /** The stretched scale reaches 1/Δx, and so gives the size of CD-2's spikes as well as the disc's −4. */
    private static Figure staticCurvature(Page page) {
        Scenario disc = Presets.load("disc-above-rectangle");
        double reach = 10 * Math.ceil(0.1 / disc.grid().minSpacing());
        View view = new View(
                Quantity.CURVATURE,
                EnumSet.of(Layer.INTERFACE, Layer.WHOLE_BAND),
                new Region(0.42, 0.62, 1.08, 1.34),
                new ColourScale(-reach, reach, true),
                false);
        return new Figure(disc, SCHEMES, List.of(0.0), view, page);
    }

    private static Figure collision(Scenario collision, Page page) {
        View view = new View(
                Quantity.CURVATURE,
                EnumSet.of(Layer.INTERFACE, Layer.WHOLE_BAND),
                new Region(-1.05, -1.2, 1.05, 1.2),
                null,
                false);
        return new Figure(collision, SCHEMES, List.of(2.3, 2.75, 3.1), view, page);
    }

    private static Figure filmPressure(Scenario collision, Page page) {
        View view = new View(
                Quantity.PRESSURE,
                EnumSet.of(Layer.INTERFACE, Layer.PRESSURE_CONTOURS, Layer.OUTER_ONLY),
                new Region(-0.5, -0.35, 0.5, 0.35),
                null,
                false);
        return new Figure(collision, Variant.ofEach(Scheme.CD2, Scheme.LM), List.of(2.75), view, page);
    }
}
