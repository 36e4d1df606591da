package lamella.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import lamella.render.style.Palette;
import lamella.render.style.Typeface;
import lamella.ui.control.SchemeDot;

/** Keeps the style sheets of a scene and its dialogs in step with the panes' palette. */
final class Theme {
    private Theme() {}

    static void follow(ObservableValue<Palette> palette, Scene scene) {
        loadChartFont();
        scene.getStylesheets()
                .add(Objects.requireNonNull(Theme.class.getResource("/styles/window.css"))
                        .toExternalForm());
        palette.subscribe(chosen -> {
            atlantafx.base.theme.Theme theme = chosen == Palette.DARK ? new PrimerDark() : new PrimerLight();
            // The precompiled sheet loads several times faster.
            Application.setUserAgentStylesheet(theme.getUserAgentStylesheetBSS());
            scene.getRoot().setStyle(SchemeDot.definitions(chosen));
        });
    }

    /** JFreeChart measures text with Java2D and JavaFX draws it, so both must know the font. */
    private static void loadChartFont() {
        try (InputStream font = Typeface.open()) {
            Font.loadFont(font, Font.getDefault().getSize());
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
