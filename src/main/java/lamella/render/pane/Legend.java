package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import lamella.render.Axes;
import lamella.render.ColourBar;
import lamella.render.Layer;
import lamella.render.View;
import lamella.render.style.ColourMap;
import lamella.render.style.NumberLabels;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Text;
import lamella.simulation.Quantity;

/** Explains the marks in a plot. Each layer adds its line as it is drawn. */
final class Legend {
    static final double LINE_HEIGHT = 16;
    private static final double GAP = 5;
    private static final double SPACING = 16;

    private final Palette palette;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Draws a sample of a mark, from {@code left} on and centred on {@code y}. */
    @FunctionalInterface
    interface Sample {
        void paint(Graphics2D g, double left, double y);
    }

    private record Entry(double sampleWidth, Sample sample, Text text) {
        double width() {
            return sampleWidth + GAP + text.width();
        }

        void paint(Graphics2D g, double left, double y, Palette palette) {
            sample.paint(g, left, y);
            g.setColor(palette.ink());
            text.draw(g, left + sampleWidth + GAP, y, Text.LEFT);
        }
    }

    Legend(Palette palette) {
        this.palette = palette;
    }

    /** Whether a view draws anything that adds a line, which a layout must know before any frame exists. */
    static boolean isNeededBy(View view) {
        return view.overlay()
                || view.shows(Layer.PRESSURE_CONTOURS)
                || view.shows(Layer.VELOCITY)
                || view.shows(Layer.KINKS)
                || (view.shows(Layer.INTERFACE_CURVATURE) && view.field() != Quantity.CURVATURE);
    }

    void add(String words, double sampleWidth, Sample sample) {
        entries.putIfAbsent(words, new Entry(sampleWidth, sample, Text.plain(words, Text.SMALL)));
    }

    void addStrip(ColourMap map) {
        String range = NumberLabels.format(map.scale().min(), 3) + " to "
                + NumberLabels.format(map.scale().max(), 3);
        add(map.field().symbol() + " (" + map.field().unit() + ") from " + range, 36, (g, left, y) -> {
            Rectangle2D box = new Rectangle2D.Double(left, y - 3, 36, 6);
            ColourBar.strip(g, map, box);
            Axes.outline(g, box, palette);
        });
    }

    void addAll(Legend other) {
        other.entries.forEach(entries::putIfAbsent);
    }

    /** As a box in the lower left corner of a plot, unless it would hide most of it. */
    void paintInside(Graphics2D g, Rectangle2D area) {
        double width = entries.values().stream().mapToDouble(Entry::width).max().orElse(0) + 12;
        double height = entries.size() * LINE_HEIGHT + 4;
        if (entries.isEmpty() || width + 10 > area.getWidth() || height + 10 > area.getHeight()) {
            return;
        }
        double left = area.getX() + 5;
        double top = area.getMaxY() - 5 - height;
        Painting.fill(
                g,
                new RoundRectangle2D.Double(left, top, width, height, 6, 6),
                Palette.translucent(palette.background(), 0.85));
        double y = top + 2 + LINE_HEIGHT / 2;
        for (Entry entry : entries.values()) {
            entry.paint(g, left + 6, y, palette);
            y += LINE_HEIGHT;
        }
    }

    /** As one line under a plot, made smaller if need be. */
    void paintInOneLine(Graphics2D page, double left, double top, double width) {
        double natural = entries.values().stream()
                        .mapToDouble(entry -> entry.width() + SPACING)
                        .sum()
                - SPACING;
        double scale = Math.min(1, width / Math.max(1, natural));
        Graphics2D g = (Graphics2D) page.create();
        g.translate(left, top + LINE_HEIGHT / 2);
        g.scale(scale, scale);
        double x = 0;
        for (Entry entry : entries.values()) {
            entry.paint(g, x, 0, palette);
            x += entry.width() + SPACING;
        }
        g.dispose();
    }
}
