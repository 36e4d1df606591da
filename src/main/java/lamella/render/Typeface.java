package lamella.render;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * Liberation Sans, from the copy inside PDFBox. Figures thus look the same, Greek included, whatever fonts a machine
 * has, and a reader of an SVG file who lacks it gets the same widths from Arial or Helvetica.
 */
public final class Typeface {
    private static final Font FONT = load();

    private Typeface() {}

    /** The TrueType file, for embedding. */
    public static InputStream open() {
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    public static boolean isOurs(Font font) {
        return font.getName().startsWith("Liberation");
    }

    static Font sized(double size) {
        return FONT.deriveFont((float) size);
    }

    /** The system's font takes over for a script that ours lacks. */
    static Font forText(String text, double size) {
        return (FONT.canDisplayUpTo(text) < 0 ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1))
                .deriveFont((float) size);
    }

    private static Font load() {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            // Java unpacks the font into the temporary folder, which may be full or read-only.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
