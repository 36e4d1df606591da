package lamella.render.style;

import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import lamella.simulation.Quantity;

/** One line of text that may begin with a mathematical symbol, which is set slanted. */
public record Text(String symbol, String words, double size) {
    public static final double LARGE = 13;
    public static final double NORMAL = 12;
    public static final double SMALL = 11;

    /** Which point of the line's width stands at the given position. */
    public static final double LEFT = 0;

    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;

    private static final double SLANT = -0.2;
    private static final double HALF_DIGIT_HEIGHT = 0.35;
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    public static Text plain(String words, double size) {
        return new Text("", words, size);
    }

    /** "κ (1/m)". */
    public static Text of(Quantity quantity, Unit shownIn, double size) {
        String unit = shownIn.inBrackets();
        boolean lone = quantity.symbol().length() == 1;
        return lone ? new Text(quantity.symbol(), unit, size) : plain(quantity.symbol() + unit, size);
    }

    public double width() {
        return width(symbol) + width(words);
    }

    /** Plain words as lines that fit the room, broken at spaces, and after a comma where that takes no more lines. */
    public static List<Text> wrapped(String words, double size, double room) {
        List<Text> atSpaces = lines(words.split(" ", -1), size, room);
        List<Text> atCommas = lines(words.split("(?<=,) ", -1), size, room);
        boolean fits = atCommas.stream().allMatch(line -> line.width() <= room);
        return fits && atCommas.size() <= atSpaces.size() ? atCommas : atSpaces;
    }

    private static List<Text> lines(String[] parts, double size, double room) {
        List<Text> lines = new ArrayList<>();
        String line = "";
        for (String part : parts) {
            String longer = line.isEmpty() ? part : line + " " + part;
            if (!line.isEmpty() && plain(longer, size).width() > room) {
                lines.add(plain(line, size));
                longer = part;
            }
            line = longer;
        }
        lines.add(plain(line, size));
        return lines;
    }

    /** Made smaller if it is wider than the room. */
    public Text fitted(double room) {
        return width() <= room ? this : new Text(symbol, words, size * room / width());
    }

    /** Draws in the current colour, with the middle of its digits at height {@code y}. */
    public void draw(Graphics2D g, double x, double y, double anchor) {
        double left = x - anchor * width();
        double baseline = y + HALF_DIGIT_HEIGHT * size;
        if (!symbol.isEmpty()) {
            AffineTransform upright = g.getTransform();
            g.translate(left - 0.04 * size, baseline);
            g.shear(SLANT, 0);
            g.setFont(Typeface.forText(symbol, size));
            g.drawString(symbol, 0f, 0f);
            g.setTransform(upright);
        }
        // SVG drops a leading space, so the gap is made by position.
        String visible = words.stripLeading();
        if (!visible.isEmpty()) {
            g.setFont(Typeface.forText(visible, size));
            g.drawString(visible, (float) (left + width() - width(visible)), (float) baseline);
        }
    }

    /** Centred on a point and reading upward. */
    public void drawUpward(Graphics2D g, double x, double y) {
        AffineTransform level = g.getTransform();
        g.translate(x, y);
        g.rotate(-Math.PI / 2);
        draw(g, 0, 0, CENTRE);
        g.setTransform(level);
    }

    private double width(String part) {
        return part.isEmpty()
                ? 0
                : Typeface.forText(part, size).getStringBounds(part, UNHINTED).getWidth();
    }
}
