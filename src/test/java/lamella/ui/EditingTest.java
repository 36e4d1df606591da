package lamella.ui;

import static lamella.curvature.Scheme.CD2;
import static lamella.curvature.Scheme.LM;
import static lamella.ui.Driver.act;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.scenario.Fluid;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.simulation.CurvatureError;
import lamella.simulation.Frame;
import lamella.ui.session.PreviewGrid;
import org.junit.jupiter.api.Test;

/** Choosing and editing a case, through the window's controls. */
class EditingTest extends WindowFixture {
    @Test
    void dropsAreDraggedResizedAddedAndDeletedWithUndo() throws Exception {
        open(ENDLESS);
        pane(LM).drag(new Point(-0.7, 0.42), new Point(-1.5, 1));
        assertThat(window.scenario()).as("a drag in mid-run edits nothing").isEqualTo(ENDLESS);

        window.click("#reset");
        window.awaitTime(0);
        pane(LM).drag(new Point(-0.7, 0.42), new Point(-1.5, 1));
        assertThat(shapes().get(0)).isEqualTo(new Shape.Circle(new Point(-1.5, 1), 0.5, null));
        pane(CD2).drag(new Point(-1, 1), new Point(-0.8, 1));
        assertThat(shapes().get(0)).isEqualTo(new Shape.Circle(new Point(-1.5, 1), 0.7, null));
        pane(LM).click(new Point(2, 1), 2);
        assertThat(shapes().get(2)).isEqualTo(new Shape.Circle(new Point(2, 1), 0.5, null));
        window.click("#addDrop");
        window.await(() -> window.frame(LM).measurements().bodies().size() == 4);

        pane(LM).click(new Point(0.7, -0.42), 1);
        window.press(KeyCode.DELETE);
        assertThat(shapes()).hasSize(3).doesNotContain(ENDLESS.shapes().get(1));
        pane(CD2).awaitPictureOf(List.of(headless(window.scenario(), CD2, 0)));

        Scenario edited = window.scenario();
        for (int step = 0; step < 5; step++) {
            window.click("#undo");
        }
        assertThat(window.scenario()).isEqualTo(ENDLESS);
        for (int step = 0; step < 5; step++) {
            window.click("#redo");
        }
        window.click("#play");
        window.await(() -> window.time() > 0 && !window.shows("#editBar"));
        assertThat(window.frame(LM).scenario()).isEqualTo(edited);
    }

    @Test
    void draggingTheDiscOrEtaUpdatesEverySchemeAndItsError() throws Exception {
        open(Presets.load("disc-above-rectangle"));
        assertThat(window.shows("#play")).isFalse();
        awaitErrors();
        assertThat(percent(CD2)).isGreaterThan(100);
        assertThat(percent(LM)).isLessThan(5);

        Slider eta = window.find("#etaSlider", Slider.class);
        act(() -> {
            eta.setValueChanging(true);
            eta.setValue(-0.5);
            eta.setValue(0);
        });
        assertThat(window.scenario().eta()).isEqualTo(1);
        awaitErrors();
        assertThat(percent(LM)).as("no node is flagged").isEqualTo(percent(CD2));
        act(() -> eta.setValueChanging(false));
        window.click("#undo");
        assertThat(window.text("#eta")).isEqualTo("0.1");

        pane(LM).drag(new Point(0.75, 1.0), new Point(0.8, 1.15), () -> {
            awaitErrors();
            assertThat(percent(CD2)).as("the kink is far away").isLessThan(1);
        });
    }

    @Test
    void everyPresetOpensFromTheGalleryWithTheControlsThatSuitIt() throws Exception {
        open(COLLISION);
        for (String name : Presets.names()) {
            window.click("#gallery");
            window.await(() -> window.shows("#preset-" + name));
            Region card = window.find("#preset-" + name, Region.class);
            assertThat(Driver.get(() -> card.prefHeight(-1))).as(name).isBetween(76.0, 160.0);
            window.click("#preset-" + name);
            Scenario preview = PreviewGrid.of(Presets.load(name));
            window.await(() -> !window.frames().isEmpty()
                    && window.frames()
                            .get(0)
                            .scenario()
                            .withScheme(preview.scheme())
                            .equals(preview)
                    && (window.time() > 0 || preview.time().end() == 0));
            assertThat(window.text("#title")).isEqualTo(preview.title());
            assertThat(window.text("#alert")).isEmpty();
            assertThat(window.text("#reynolds").isEmpty()).isEqualTo(!(preview.physics() instanceof Physics.Shear));
            assertThat(window.text("#density_ratio").isEmpty()).isEqualTo(preview.physics() == null);
        }
    }

    @Test
    void theRatiosSetTheInnerFluid() throws Exception {
        open(Presets.load("rising-bubble-1").withCells(20, 40));
        assertThat(window.text("#density_ratio")).isEqualTo("0.1");
        window.type("#density_ratio", "0,5");
        window.type("#viscosity_ratio", "2");
        assertThat(window.scenario().physics().inner()).isEqualTo(new Fluid(500, 20));

        window.type("#cellsX", "10");
        assertThat(window.text("#alert")).contains("too small for the grid");
    }

    private List<Shape> shapes() {
        return window.scenario().shapes();
    }

    private double percent(Scheme scheme) {
        return Double.parseDouble(window.text("#outcome-" + scheme.key()).replaceAll("[^0-9.]", ""));
    }

    /** Until every caption gives the error that its scheme has on the case as it now stands. */
    private void awaitErrors() {
        for (Scheme scheme : Scheme.values()) {
            Frame expected = headless(window.scenario(), scheme, 0);
            double error = 100 * CurvatureError.worst(expected).orElseThrow();
            String words = String.format(Locale.ROOT, error < 9.95 ? "κ error %.1f%%" : "κ error %.0f%%", error);
            window.await(() -> window.text("#outcome-" + scheme.key()).equals(words));
        }
    }
}
