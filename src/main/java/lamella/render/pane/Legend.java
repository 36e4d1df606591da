package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import lamella.render.Axes;
import lamella.render.ColourBar;
import lamella.render.Layer;
import lamella.render.View;
import lamella.render.style.ColourMap;
import lamella.render.style.NumberLabels;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.render.style.Text;
import lamella.render.style.Unit;
import lamella.simulation.Quantity;

/** Explains the marks in a plot. Each layer adds its line as it is drawn. */
final class Legend {
    static final double LINE_HEIGHT = 16;
    private static final double GAP = 5;
    private static final double SPACING = 16;

    private static final double SAMPLE = 26;
    private static final Sample NO_SAMPLE = (g, left, y) -> {};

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

    /**
     * The most lines that {@link #paintBelow} takes for a view. A layout must know this before any frame exists, so it
     * allows for each layer's longest likely words.
     */
    static int linesFor(View view, List<Series> series, boolean inspected, String note, double room) {
        Legend longest = new Legend(Palette.LIGHT);
        BiConsumer<Boolean, String> allow = (shown, words) -> {
            if (shown && !view.overlay()) {
                longest.add(words, SAMPLE, NO_SAMPLE);
            }
        };
        allow.accept(view.shows(Layer.PRESSURE_CONTOURS), "pressure, every 0.05 mPa");
        allow.accept(view.shows(Layer.STREAMLINES), "streamlines");
        allow.accept(view.shows(Layer.VELOCITY), "0.05 mm/s");
        allow.accept(
                view.shows(Layer.INTERFACE_CURVATURE) && view.field() != Quantity.CURVATURE,
                "κ (1/mm) from −150 to 150 00");
        allow.accept(view.shows(Layer.KINKS), "Q > η = 0.05");
        allow.accept(inspected, "node stencil points fitted curve 0000000000000000");
        if (view.overlay()) {
            series.forEach(each -> longest.add(each, Palette.LIGHT));
        }
        longest.addNote(note);
        return longest.lines(room).size();
    }

    void addLine(String words, Pen pen, double width) {
        add(words, 18, (g, left, y) -> pen.stroke(g, new Line2D.Double(left, y, left + 18, y), width));
    }

    void add(Series series, Palette colours) {
        add(series.label(), SAMPLE, (g, left, y) -> {
            g.setColor(series.colour(colours));
            g.setStroke(series.stroke(1.3));
            g.draw(new Line2D.Double(left, y, left + SAMPLE, y));
            series.paintMarker(g, left + SAMPLE / 2, y, colours);
        });
    }

    /** Words without a mark. */
    void addNote(String words) {
        if (!words.isEmpty()) {
            add(words, -GAP, NO_SAMPLE);
        }
    }

    void add(String words, double sampleWidth, Sample sample) {
        entries.putIfAbsent(words, new Entry(sampleWidth, sample, Text.plain(words, Text.SMALL)));
    }

    void addStrip(ColourMap map) {
        Unit unit = map.unit();
        String range = NumberLabels.format(unit.fromSi(map.scale().min()), 3) + " to "
                + NumberLabels.format(unit.fromSi(map.scale().max()), 3);
        add(map.field().symbol() + unit.inBrackets() + " from " + range, 36, (g, left, y) -> {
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

    /** In lines under a plot. It is made smaller only if it does not fit in so many. */
    void paintBelow(Graphics2D page, double left, double top, double room, int mostLines) {
        double widest =
                entries.values().stream().mapToDouble(Entry::width).max().orElse(0);
        double scale = Math.min(1, room / Math.max(1, widest));
        while (lines(room / scale).size() > Math.max(1, mostLines)) {
            scale *= 0.97;
        }
        Graphics2D g = (Graphics2D) page.create();
        g.translate(left, top + LINE_HEIGHT / 2);
        g.scale(scale, scale);
        double y = 0;
        for (List<Entry> line : lines(room / scale)) {
            double x = 0;
            for (Entry entry : line) {
                entry.paint(g, x, y, palette);
                x += entry.width() + SPACING;
            }
            y += LINE_HEIGHT;
        }
        g.dispose();
    }

    private List<List<Entry>> lines(double room) {
        List<List<Entry>> lines = new ArrayList<>();
        double x = Double.POSITIVE_INFINITY;
        for (Entry entry : entries.values()) {
            if (x + entry.width() > room) {
                lines.add(new ArrayList<>());
                x = 0;
            }
            lines.get(lines.size() - 1).add(entry);
            x += entry.width() + SPACING;
        }
        return lines;
    }
}
