package lamella.render;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/**
 * What a sheet is drawn on.
 *
 * @param width in logical pixels
 * @param title stands at the top; may be empty
 */
public record Ground(double width, Palette palette, String title) {
    static final double MARGIN = 3;

    /** A narrower sheet is laid out this wide and shrunk, text and all, so that nothing overlaps. */
    Ground atLeast(double least) {
        return new Ground(Math.max(width, least), palette, title);
    }

    /** Where the content starts. */
    double top() {
        return MARGIN + (title.isEmpty() ? 0 : 24);
    }

    void paint(Graphics2D g, double height) {
        Pens.fill(g, new Rectangle2D.Double(-1, -1, width + 2, height + 2), palette.background());
        Pens.smooth(g);
        g.setColor(palette.ink());
        Text.plain(title, 14).fitted(width - 2 * MARGIN).draw(g, width / 2, MARGIN + 9, Text.CENTRE);
    }
}
