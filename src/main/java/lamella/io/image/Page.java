package lamella.io.image;

import lamella.render.style.PageStyle;
import lamella.render.style.Palette;

/**
 * A figure's size in print, its colours and its title. Text is 8.5 pt at any width.
 *
 * @param width in millimetres; the height follows from the content
 * @param dpi of a PNG, and of the fields inside an SVG or PDF file
 * @param title may be empty
 */
public record Page(double width, int dpi, Palette palette, String title) {
    public static final double LEAST_WIDTH = 20;
    public static final double MOST_WIDTH = 2000;
    public static final int LEAST_DPI = 30;
    public static final int MOST_DPI = 2400;

    /** Two columns of a journal. */
    public static final Page DEFAULT = new Page(170, 300, Palette.LIGHT, "");

    public static final double MM_PER_INCH = 25.4;
    public static final double POINTS_PER_MM = 72 / MM_PER_INCH;
    private static final double LOGICAL_PIXELS_PER_MM = 4;

    public Page {
        // XML forbids most of these, and a title is one line.
        title = title.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ").strip();
    }

    public Page withWidth(double other) {
        return new Page(other, dpi, palette, title);
    }

    public Page withDpi(int other) {
        return new Page(width, other, palette, title);
    }

    public int pixelsAcross() {
        return (int) Math.round(width / MM_PER_INCH * dpi);
    }

    public PageStyle style() {
        return new PageStyle(width * LOGICAL_PIXELS_PER_MM, palette, title);
    }
}
