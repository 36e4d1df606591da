package lamella.render.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lamella.curvature.Scheme;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.io.Presets;
import lamella.render.AutoScale;
import lamella.render.Layer;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.Viewport;
import lamella.render.style.Palette;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;
import lamella.simulation.Quantity;
import lamella.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Drops about an axis, films inside a cell, and the flow round them. */
class GeometryTest {
    private static final View BARE = View.DEFAULT.withLayers(Set.of());
    private static final Scenario SPHERES = CaseFile.parse("""
   domain = {geometry = "axisymmetric", origin = [0, -1], size = [1, 2], cells = [24, 48]}
   outer = {density = 1, viscosity = 0.01}
   inner = {density = 10, viscosity = 0.01}
   forces = {surface_tension = 0.1}
   shape = [{kind = "circle", centre = [0, 0.2], radius = 0.4, velocity = [0, -1]}]
   time = {end = 0.02, frame = 0.01}
   """);

    /** The film lies between two rows of nodes, and is a quarter of a cell thick. */
    private static final Scenario THIN_FILM = Presets.load(
            "shear-collision",
            Map.of(
                    "domain.cells",
                    "[72,48]",
                    "film.rupture",
                    "never",
                    "shape.1.centre",
                    "[0, 0.51]",
                    "shape.2.centre",
                    "[0, -0.51]"));

    @Test
    void anAxisymmetricDropIsDrawnWholeWithMirroredArrows() {
        Frame frame = frame(SPHERES, 0.01);
        Picture picture = new Picture(BARE.withField(Quantity.SPEED).withLayer(Layer.INTERFACE, true), frame);
        assertThat(picture.viewport.region()).isEqualTo(new Region(-1, -1, 1, 1));
        assertThat(Outline.within(frame, picture.viewport.region())).hasSize(2);
        assertThat(picture.at(-0.201, 0.2)).isEqualTo(picture.at(0.201, 0.2)).isNotEqualTo(picture.at(0.9, 0.9));
        Point right = Arrows.velocity(frame, new Point(0.3, -0.25));
        assertThat(right.x()).isGreaterThan(0.1);
        assertThat(Arrows.velocity(frame, new Point(-0.3, -0.25)).x()).isCloseTo(-right.x(), within(1e-9));
    }

    @Test
    void theHalvesCanShowDifferentFields() {
        Frame frame = frame(SPHERES, 0.01);
        Picture both = new Picture(BARE.withField(Quantity.PRESSURE).withLeftField(Quantity.SPEED), frame);
        assertThat(both.at(-0.2, 0.2)).isEqualTo(new Picture(BARE.withField(Quantity.SPEED), frame).at(-0.2, 0.2));
        assertThat(both.at(0.2, 0.2))
                .isEqualTo(new Picture(BARE.withField(Quantity.PRESSURE), frame).at(0.2, 0.2))
                .isNotEqualTo(both.at(-0.2, 0.2));
    }

    @ParameterizedTest
    @EnumSource(names = {"CURVATURE", "PRESSURE"})
    void aFilmBetweenTheNodesIsDrawnAsOuterFluid(Quantity field) {
        Frame frame = frame(THIN_FILM, 0);
        assertThat(frame.field(Quantity.LEVEL_SET).sample(0, 0))
                .as("φ alone misses it")
                .isNegative();
        Picture picture = new Picture(BARE.withField(field).withRegion(new Region(-0.1, -0.1, 0.1, 0.1)), frame);
        assertThat(new Color(picture.at(0, 0)).getGreen())
                .as("white, or nearly")
                .isGreaterThan(225);
        assertThat(new Color(picture.at(0, 0.02)).getGreen()).isLessThan(200);
        assertThat(new Color(picture.at(0, -0.02)).getGreen()).isLessThan(200);
    }

    @Test
    void aFilmBetweenSeparateLevelSetsHasNoKinkToInspect() {
        Frame frame = frame(THIN_FILM, 0);
        assertThat(frame.field(Quantity.QUALITY).at(36, 24)).isLessThan(0.05);
        assertThat(frame.inspect(Scheme.CD2, 36, 24).orElseThrow().curvature())
                .isCloseTo(frame.field(Quantity.CURVATURE).at(36, 24), within(0.01));
    }

    @Test
    void aRisingBubbleColoursNothingOutsideItself() {
        Frame frame = frame(Presets.load("rising-bubble-2", Map.of("domain.cells", "[24,48]")), 2);
        Picture picture = new Picture(BARE, frame);
        NodeValues phi = frame.field(Quantity.LEVEL_SET);
        for (double y = 0.01; y < 2; y += 0.01) {
            for (double x = 0.01; x < 1; x += 0.01) {
                if (phi.sample(x, y) > 0.01) {
                    assertThat(picture.at(x, y)).isEqualTo(Palette.LIGHT.fluid().getRGB());
                }
            }
        }
    }

    @Test
    void theStreamFunctionOfPlainShearIsAParabola() {
        StreamFunction psi = new StreamFunction(frame(THIN_FILM.withShapes(List.of()), 0));
        // u = y between walls at y = ±2, so ψ = (y² − 4)/2, also past the periodic side.
        assertThat(psi.at(10, 24)).isCloseTo(-2, within(1e-5));
        assertThat(psi.at(-10, 36)).isCloseTo(-1.5, within(1e-5));
    }

    @Test
    void stokessStreamFunctionCountsTheFluxThroughARing() {
        Frame frame = frame(SPHERES, 0.01);
        Grid grid = frame.grid();
        double flux = IntStream.range(0, 8)
                .mapToDouble(i ->
                        grid.x(i) * grid.dx() * frame.velocityY().sample(grid.x(i), grid.y0() + 29 * grid.dy()))
                .sum();
        assertThat(new StreamFunction(frame).at(8, 29)).isCloseTo(-flux, within(0.03 * Math.abs(flux)));
    }

    @Test
    void pressureContoursSpreadOutInAnImpact() {
        Scenario fast = CaseFile.with(SPHERES, Map.of("shape.1.velocity", "[0, -10]"));
        // The flow's own pressure, about ρU²/2 = 50 Pa, would take thousands of lines at surface tension's step.
        assertThat(PressureContours.step(List.of(frame(fast, 0.01)))).isBetween(0.5, 20.0);
        assertThat(PressureContours.step(
                        List.of(frame(CaseFile.with(SPHERES, Map.of("shape.1.velocity", "[0, 0]")), 0.01))))
                .isLessThan(0.01);
    }

    private static Frame frame(Scenario scenario, double time) {
        try (Simulation run = Simulation.start(scenario, 1)) {
            return run.frameAt(time);
        }
    }

    private static final class Picture {
        final BufferedImage image = new BufferedImage(566, 544, BufferedImage.TYPE_INT_RGB);
        final Viewport viewport;

        Picture(View view, Frame frame) {
            viewport = new PanePainter(Palette.LIGHT)
                    .paint(
                            image,
                            1,
                            new Pane(List.of(frame), view, new AutoScale().follow(view, List.of(frame)), null));
        }

        int at(double x, double y) {
            return image.getRGB((int) viewport.pixelX(x), (int) viewport.pixelY(y));
        }
    }
}
