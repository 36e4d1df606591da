package lamella.render.pane;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lamella.curvature.Inspection;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.render.AutoScale;
import lamella.render.ColourBar;
import lamella.render.Layer;
import lamella.render.Magnitudes;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.Viewport;
import lamella.render.inspect.Section;
import lamella.render.style.ColourMap;
import lamella.render.style.ColourScale;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.simulation.Frame;
import lamella.simulation.Quantity;
import lamella.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PanePainterTest {
    private static final Scenario DISC = Presets.load("disc-above-rectangle");
    private static final Scenario CHANNEL = Presets.load("shear-collision", Map.of("domain.cells", "[72,48]"));
    private static final Frame NEAR_CONTACT = frame(CHANNEL.withShapes(List.of(drop(-0.58, 0), drop(0.58, 0))), 0.02);
    private static final View BARE = View.DEFAULT.withLayers(Set.of());

    private record Picture(BufferedImage image, Viewport viewport) {
        Color at(double x, double y) {
            return new Color(image.getRGB((int) viewport.pixelX(x), (int) viewport.pixelY(y)));
        }

        int[] pixels() {
            return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        }

        long count(Color colour) {
            return Arrays.stream(pixels())
                    .filter(pixel -> pixel == colour.getRGB())
                    .count();
        }
    }

    @Test
    void bodiesAreFilledAndRimmedWithTheirCurvature() {
        Picture picture = paint(BARE, frame(DISC, 0));
        assertThat(picture.at(0.75, 1)).isEqualTo(Palette.LIGHT.body());
        assertThat(picture.at(0.2, 1.3)).isEqualTo(Palette.LIGHT.fluid());
        ColourMap map = new ColourMap(Palette.LIGHT, Quantity.CURVATURE, Magnitudes.curvatureScale(DISC));
        assertThat(distance(picture.at(0.992, 1.015), new Color(map.argb(-4)))).isLessThan(10);
    }

    @Test
    void spikesOfTheWrongSignStandOutUnderCd2Alone() {
        Color deepest = new Color(new ColourMap(Palette.LIGHT, Quantity.CURVATURE, ColourScale.linear(-1, 1)).argb(1));
        assertThat(paint(BARE, frame(DISC.withScheme(Scheme.CD2), 0)).count(deepest))
                .isGreaterThan(100);
        assertThat(paint(BARE, frame(DISC.withScheme(Scheme.LM), 0)).count(deepest))
                .isZero();
    }

    @Test
    void aFilmStaysClearUnlessTheWholeBandIsAskedFor() {
        Frame frame = frame(DISC, 0);
        View film = BARE.withRegion(new Region(0.7, 0.72, 0.8, 0.8));
        // Both interfaces pass through nodes here, so φ is zero all across the film.
        assertThat(paint(film, frame).at(0.75, 0.7574)).isEqualTo(Palette.LIGHT.fluid());
        assertThat(paint(film.withLayer(Layer.WHOLE_BAND, true), frame).at(0.75, 0.7574))
                .isNotEqualTo(Palette.LIGHT.fluid());
    }

    @Test
    void theLaplaceJumpIsNotSmearedOverTheFluidOutside() {
        View view = BARE.withField(Quantity.PRESSURE)
                .withScale(ColourScale.linear(-20, 20))
                .withRegion(new Region(0.8, -0.3, 1.4, 0.3));
        Frame frame = frame(CHANNEL.withShapes(List.of(drop(0.58, 0))), 0.02);
        Picture picture = paint(view, frame);
        // The two points are a quarter of a cell apart, on either side of the interface.
        assertThat(distance(picture.at(1.09, 0), picture.at(1.2, 0))).isLessThan(30);
        assertThat(distance(picture.at(1.07, 0), picture.at(0.95, 0))).isLessThan(30);
        assertThat(distance(picture.at(1.07, 0), picture.at(1.09, 0))).isGreaterThan(200);
    }

    @Test
    void aDropAcrossAPeriodicSideIsOutlinedOnBothSides() {
        Frame frame = frame(CHANNEL.withShapes(List.of(drop(2.9, 0))), 0);
        assertThat(Outline.within(frame, Region.of(frame.grid()))).hasSize(2);
        Picture bare = paint(BARE, frame);
        Picture outlined = paint(View.DEFAULT, frame);
        assertThat(outlined.at(2.4, 0)).isNotEqualTo(bare.at(2.4, 0));
        assertThat(outlined.at(-2.6, 0)).isNotEqualTo(bare.at(-2.6, 0));
    }

    @Test
    void anInterfaceReachesTheWallsThatItMeets() {
        Frame frame = frame(DISC.withShapes(DISC.shapes().subList(1, 2)), 0);
        List<Outline> outlines = Outline.within(frame, Region.of(frame.grid()));
        assertThat(outlines).hasSize(1);
        assertThat(outlines.get(0).vertices())
                .extracting(vertex -> (float) vertex.x())
                .contains(0f, 1.5f);
    }

    @Test
    void anInterfaceRoundAPeriodicDomainHasNoGap() {
        Frame frame = frame(CHANNEL.withShapes(List.of(new Shape.Layer(0, 0.2, 6, null))), 0);
        var vertices = Outline.within(frame, Region.of(frame.grid())).get(0).vertices();
        assertThat((float) Math.abs(
                        vertices.get(0).x() - vertices.get(vertices.size() - 1).x()))
                .isEqualTo(6f);
    }

    @ParameterizedTest
    @EnumSource(Layer.class)
    void everyLayerMarksThePicture(Layer layer) {
        View closeUp = layer == Layer.WALLS ? BARE : BARE.withRegion(new Region(-0.8, -0.5, 0.8, 0.5));
        int[] without = paint(closeUp, NEAR_CONTACT).pixels();
        Picture with = paint(closeUp.withLayer(layer, true), NEAR_CONTACT);
        int[] pixels = with.pixels();
        // The key in the lower left corner does not count.
        int upperHalf = pixels.length / 2;
        assertThat(IntStream.range(0, upperHalf)
                        .filter(k -> pixels[k] != without[k])
                        .count())
                .isGreaterThan(50);
    }

    @Test
    void theGridIsLeftOutWhileCellsAreSmall() {
        Frame frame = frame(DISC, 0);
        assertThat(paint(BARE.withLayer(Layer.GRID, true), frame).pixels())
                .isEqualTo(paint(BARE, frame).pixels());
    }

    @ParameterizedTest
    @EnumSource(Quantity.class)
    void everyFieldPaintsOpaqueAtAnySize(Quantity field) {
        View view =
                View.DEFAULT.withField(field).withLayers(Set.of(Layer.values())).withLayer(Layer.OUTER_ONLY, false);
        PanePainter painter = new PanePainter(Palette.DARK);
        for (Frame frame : List.of(NEAR_CONTACT, frame(DISC, 0), frame(CHANNEL.withShapes(List.of()), 0))) {
            ColourScale scale = new AutoScale().follow(view, List.of(frame));
            for (int[] size : new int[][] {{1, 1}, {30, 400}, {301, 203}}) {
                BufferedImage image = new BufferedImage(size[0], size[1], BufferedImage.TYPE_INT_ARGB_PRE);
                Viewport viewport = painter.paint(image, 1.25, new Pane(List.of(frame), view, scale, null));
                assertThat(Arrays.stream(new Picture(image, viewport).pixels()).allMatch(pixel -> pixel >>> 24 == 255))
                        .isTrue();
                ColourBar.paint(image, 1.25, Palette.DARK, view, scale);
            }
        }
    }

    @Test
    void anOverlayShowsEverySchemeEvenWhereTheyCoincide() {
        List<Scheme> schemes = List.of(Scheme.CD2, Scheme.MLM, Scheme.LM);
        Frame[] frames = schemes.stream()
                .map(scheme -> frame(DISC.withScheme(scheme), 0))
                .toArray(Frame[]::new);
        BufferedImage image = new BufferedImage(1800, 1800, BufferedImage.TYPE_INT_RGB);
        Pane pane = new Pane(List.of(frames), View.DEFAULT.withOverlay(true), ColourScale.linear(0, 1), null);
        Picture picture = new Picture(image, new PanePainter(Palette.LIGHT).paint(image, 4, pane));
        assertThat(schemes)
                .allSatisfy(scheme ->
                        assertThat(picture.count(Palette.LIGHT.of(scheme))).isGreaterThan(3000));
    }

    @Test
    void anInspectionShowsTheFittedCurveInItsSchemesColour() {
        Frame frame = frame(DISC.withScheme(Scheme.MLM), 0);
        Inspection inspection = frame.inspect(Scheme.MLM, 52, 51).orElseThrow();
        BufferedImage image = new BufferedImage(950, 440, BufferedImage.TYPE_INT_RGB);
        InspectionCard.paint(
                image,
                2,
                Palette.LIGHT,
                frame,
                Series.ofFrames(List.of(frame)).get(0),
                inspection,
                Section.through(frame, inspection));
        Picture card = new Picture(image, null);
        assertThat(card.count(Palette.LIGHT.of(Scheme.MLM))).isGreaterThan(400);
        assertThat(card.count(Palette.LIGHT.accent())).isGreaterThan(100);
    }

    @Test
    void automaticRangesHoldStillThroughARun() {
        try (Simulation run = Simulation.start(
                CHANNEL.withScheme(Scheme.CD2)
                        .withShapes(NEAR_CONTACT.scenario().shapes()),
                1)) {
            List<Frame> frames = IntStream.rangeClosed(1, 40)
                    .mapToObj(k -> run.frameAt(0.01 * k))
                    .toList();
            for (Quantity field : Quantity.values()) {
                AutoScale auto = new AutoScale();
                List<ColourScale> scales = frames.stream()
                        .map(frame -> auto.follow(View.DEFAULT.withField(field), List.of(frame)))
                        .toList();
                assertThat(IntStream.range(1, scales.size())
                                .filter(k -> !scales.get(k).equals(scales.get(k - 1))))
                        .as(field.label())
                        .hasSizeLessThanOrEqualTo(2);
            }
        }
    }

    @Test
    void blankingTheBodiesFitsTheRangeToTheOuterFluid() {
        View pressure = View.DEFAULT.withField(Quantity.PRESSURE);
        AutoScale auto = new AutoScale();
        Frame frame = frame(CHANNEL, 0.02);
        assertThat(auto.follow(pressure, List.of(frame))).isEqualTo(new ColourScale(-20, 20, true));
        assertThat(auto.follow(pressure.withLayer(Layer.OUTER_ONLY, true), List.of(frame))
                        .max())
                .isLessThan(5);
        ColourScale fixed = ColourScale.linear(1, 2);
        assertThat(auto.follow(pressure.withScale(fixed), List.of(frame))).isEqualTo(fixed);
    }

    private static Shape drop(double x, double y) {
        return new Shape.Circle(new Point(x, y), 0.5, null);
    }

    private static Frame frame(Scenario scenario, double time) {
        try (Simulation simulation = Simulation.start(scenario, 1)) {
            return simulation.frameAt(time);
        }
    }

    private static Picture paint(View view, Frame frame) {
        BufferedImage image = new BufferedImage(700, 450, BufferedImage.TYPE_INT_ARGB_PRE);
        Pane pane = new Pane(List.of(frame), view, new AutoScale().follow(view, List.of(frame)), null);
        return new Picture(image, new PanePainter(Palette.LIGHT).paint(image, 1, pane));
    }

    private static int distance(Color a, Color b) {
        return Math.abs(a.getRed() - b.getRed())
                + Math.abs(a.getGreen() - b.getGreen())
                + Math.abs(a.getBlue() - b.getBlue());
    }
}
