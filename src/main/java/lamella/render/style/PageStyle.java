package lamella.render.style;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A figure's width, colours and title.
 *
 * @param width in logical pixels
 * @param title stands at the top; may be empty
 */
public record PageStyle(double width, Palette palette, String title) {
    public static final double MARGIN = 3;
    private static final double TITLE_LINE = 17;

    /** A narrower sheet is laid out this wide and shrunk, text and all, so that nothing overlaps. */
    public PageStyle atLeast(double least) {
        return new PageStyle(Math.max(width, least), palette, title);
    }

    /** Where the content starts. */
    public double top() {
        return MARGIN + (title.isEmpty() ? 0 : 7 + TITLE_LINE * titleLines().size());
    }

    public void paint(Graphics2D g, double height) {
        Painting.fill(g, new Rectangle2D.Double(-1, -1, width + 2, height + 2), palette.background());
        Painting.smooth(g);
        g.setColor(palette.ink());
        double y = MARGIN + 9;
        for (Text line : titleLines()) {
            line.fitted(width - 2 * MARGIN).draw(g, width / 2, y, Text.CENTRE);
            y += TITLE_LINE;
        }
    }

    private List<Text> titleLines() {
        return Text.wrapped(title, 14, width - 2 * MARGIN);
    }
}
