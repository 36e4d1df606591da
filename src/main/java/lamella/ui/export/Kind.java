package lamella.ui.export;

import java.util.List;
import lamella.io.image.Format;

/** What the export dialog is set to make. */
enum Kind {
    FIGURE("figure"),
    CHART("chart"),
    ANIMATION("animation");

    private final String fileStem;

    Kind(String fileStem) {
        this.fileStem = fileStem;
    }

    String fileStem() {
        return fileStem;
    }

    List<Format> formats() {
        return this == ANIMATION ? Format.animations() : Format.stills();
    }
}
