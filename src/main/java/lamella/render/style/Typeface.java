package lamella.render.style;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Liberation Sans, from the copy inside PDFBox. Figures thus look the same, Greek included, whatever fonts a machine
 * has, and a reader of an SVG file who lacks it gets the same widths from Arial or Helvetica.
 */
public final class Typeface {
    private static final Fonts FONTS = load();

    /** Ours, and one for a script that ours lacks. */
    private record Fonts(Font main, Font fallback) {}

    private Typeface() {}

    /** The TrueType file, for embedding. */
    public static InputStream open() {
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    public static boolean isOurs(Font font) {
        return font.getName().startsWith("Liberation");
    }

    public static Font sized(double size) {
        return FONTS.main().deriveFont((float) size);
    }

    public static Font forText(String text, double size) {
        return (FONTS.main().canDisplayUpTo(text) < 0 ? FONTS.main() : FONTS.fallback()).deriveFont((float) size);
    }

    private static Fonts load() {
        try {
            return new Fonts(create(), systemFont());
        } catch (IOException | FontFormatException e) {
            return loadWithoutSystemFonts();
        }
    }

    /** On a machine with no fonts at all, as servers can be, Java loads none until it is given an empty list of them. */
    private static Fonts loadWithoutSystemFonts() {
        try {
            Path configuration = Files.createTempFile("lamella-fonts", ".properties");
            configuration.toFile().deleteOnExit();
            Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
            System.setProperty("sun.awt.fontconfig", configuration.toString());
            Font only = create();
            return new Fonts(only, only);
        } catch (IOException | FontFormatException e) {
            // Java unpacks a font into the temporary folder, which may be full or read-only.
            return new Fonts(systemFont(), systemFont());
        }
    }

    private static Font systemFont() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }

    private static Font create() throws IOException, FontFormatException {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        }
    }
}
