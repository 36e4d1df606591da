package lamella.ui.control;

import javafx.scene.shape.Circle;
import lamella.curvature.Scheme;
import lamella.render.style.Palette;

/** A dot in a scheme's colour. The colours are CSS look-ups, so every node follows a change of theme by itself. */
public final class SchemeDot {
    private SchemeDot() {}

    /** A dot that takes {@code -scheme} from its parent. */
    public static Circle blank() {
        Circle dot = new Circle(5);
        dot.getStyleClass().add("scheme-dot");
        return dot;
    }

    public static Circle of(Scheme scheme) {
        Circle dot = blank();
        dot.setStyle(styleOf(scheme));
        return dot;
    }

    /** The inline style that makes {@code -scheme} this scheme's colour, for a node and all within it. */
    public static String styleOf(Scheme scheme) {
        return styleOf(lookUp(scheme));
    }

    /** The same for any CSS colour. */
    public static String styleOf(String colour) {
        return "-scheme: " + colour + ";";
    }

    /** The inline style that defines the look-ups at a scene's root. */
    public static String definitions(Palette palette) {
        StringBuilder style = new StringBuilder();
        for (Scheme scheme : Scheme.values()) {
            style.append(lookUp(scheme) + ": " + Palette.hex(palette.of(scheme)) + ";");
        }
        return style.toString();
    }

    private static String lookUp(Scheme scheme) {
        return "-scheme-" + scheme.key();
    }
}
