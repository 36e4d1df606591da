package lamella.render.style;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/**
 * A figure's width, colours and title.
 *
 * @param width in logical pixels
 * @param title stands at the top; may be empty
 */
public record PageStyle(double width, Palette palette, String title) {
    public static final double MARGIN = 3;

    /** A narrower sheet is laid out this wide and shrunk, text and all, so that nothing overlaps. */
    public PageStyle atLeast(double least) {
        return new PageStyle(Math.max(width, least), palette, title);
    }

    /** Where the content starts. */
    public double top() {
        return MARGIN + (title.isEmpty() ? 0 : 24);
    }

    public void paint(Graphics2D g, double height) {
        Painting.fill(g, new Rectangle2D.Double(-1, -1, width + 2, height + 2), palette.background());
        Painting.smooth(g);
        g.setColor(palette.ink());
        Text.plain(title, 14).fitted(width - 2 * MARGIN).draw(g, width / 2, MARGIN + 9, Text.CENTRE);
    }
}
