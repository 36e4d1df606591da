package lamella.ui;

import static lamella.ui.Driver.act;
import static lamella.ui.Driver.get;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.io.WholeFile;
import lamella.ui.session.Opening;
import org.junit.jupiter.api.Test;

/** Regenerates screenshots/ from the real window: {@code mvn test -Dtest=Screenshots}. Its name keeps it out of the tests. */
class Screenshots extends WindowFixture {
    /** Longer than a chart waits before it redraws. */
    private static final int SETTLING_MILLIS = 1500;

    @Test
    void collision() throws Exception {
        openPreset("shear-collision");
        window.click("#fullGrid");
        window.seek(4);
        window.seek(3.12);
        shoot("window", 1280, 720);

        window.click("#scheme-mlm");
        window.click("#scheme-slm");
        window.seek(2.76);
        window.choose("field-pressure");
        window.choose("layer-pressure-contours");
        window.click("#followFilm");
        window.shortcut(KeyCode.D);
        shoot("film-pressure", 1920, 1080);

        window.shortcut(KeyCode.D);
        window.click("#gallery");
        window.await(() -> window.shows("#gallerySheet"));
        shoot("gallery", 1280, 720);
    }

    @Test
    void inspector() throws Exception {
        openPreset("disc-above-rectangle");
        window.click("#followFilm");
        pane(Scheme.LM).click(new Point(0.8, 0.775), 1);
        shoot("inspector", 1920, 1080);
    }

    @Test
    void bubble() throws Exception {
        openPreset("rising-bubble-2");
        window.seek(2.4);
        window.choose("field-vorticity");
        window.shortcut(KeyCode.D);
        shoot("rising-bubble", 1280, 720);
    }

    private void openPreset(String name) throws Exception {
        open(Opening.preview(Presets.load(name)));
    }

    private void shoot(String name, int width, int height) throws Exception {
        act(() -> {
            window.stage().setWidth(width);
            window.stage().setHeight(height);
            window.session().notices().tell("");
        });
        window.await(() -> window.scene().getWidth() == width);
        TimeUnit.MILLISECONDS.sleep(SETTLING_MILLIS);
        BufferedImage image = get(() -> SwingFXUtils.fromFXImage(window.scene().snapshot(null), null));
        WholeFile.write(Path.of("screenshots", name + ".png"), out -> ImageIO.write(image, "png", out));
    }
}
