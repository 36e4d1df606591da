package lamella.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import lamella.render.style.ColourMap;
import lamella.render.style.ColourScale;
import lamella.render.style.NumberLabels;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Text;
import lamella.render.style.Ticks;
import lamella.render.style.Unit;

/** The upright bar that all panes share. A pointed end says that values past it take its colour. */
public final class ColourBar {
    /** The room that a bar needs in the window, with its numbers and title. */
    public static final int WIDTH = 72;

    private static final double THICKNESS = 11;
    private static final double POINT = 8;
    private static final double TALLEST = 420;
    private static final double LEAST_SPACING = 17;
    private static final double SIDE = 13;
    private static final double SECOND_TITLE = 42;

    private final ColourMap map;
    private final Unit unit;
    private final double height;
    private final List<Mark> marks;

    private record Mark(double value, Text label) {}

    private ColourBar(ColourMap map, double height) {
        this.map = map;
        unit = map.unit();
        this.height = Math.max(height, 4 * POINT);
        marks = map.scale().stretched() ? stretchedMarks() : evenMarks();
    }

    /** Paints the whole image, to stand beside panes of its height. An overlay has no field, and so no bar. */
    public static void paint(BufferedImage target, double outputScale, Palette palette, View view, ColourScale scale) {
        Graphics2D g = Painting.begin(target, outputScale, palette);
        if (!view.overlay()) {
            double room = target.getHeight() / outputScale - Axes.BOTTOM - 30;
            paintAll(g, palette, view, scale, new Rectangle2D.Double(8, 26, WIDTH, room), TALLEST);
        }
        g.dispose();
    }

    /**
     * The bar, centred in the room. Where the halves of an axisymmetric case differ, the left half's stands above it.
     * The titles stand above the bars, and so above the room.
     */
    public static void paintAll(
            Graphics2D g, Palette palette, View view, ColourScale scale, Rectangle2D room, double tallest) {
        View left = view.leftView().orElse(null);
        if (left == null || left.scale() == null) {
            double height = Math.min(tallest, room.getHeight());
            new ColourBar(view.colourMap(palette, scale), height)
                    .paint(g, room.getX(), room.getY() + Math.rint((room.getHeight() - height) / 2), "");
            return;
        }
        double height = Math.min(tallest, (room.getHeight() - SECOND_TITLE - SIDE) / 2);
        double top = room.getCenterY() - height - (SECOND_TITLE - SIDE) / 2;
        new ColourBar(left.colourMap(palette, left.scale()), height).paint(g, room.getX(), top, "Left");
        new ColourBar(view.colourMap(palette, scale), height)
                .paint(g, room.getX(), top + height + SECOND_TITLE, "Right");
    }

    /** The title stands above {@code top}. */
    private void paint(Graphics2D g, double left, double top, String side) {
        double right = left + THICKNESS;
        double high = top + POINT;
        double low = high + length();
        Path2D outline = new Path2D.Double();
        outline.moveTo(left, high);
        outline.lineTo(left + THICKNESS / 2, top);
        outline.lineTo(right, high);
        outline.lineTo(right, low);
        outline.lineTo(left + THICKNESS / 2, top + height);
        outline.lineTo(left, low);
        outline.closePath();

        Graphics2D ends = (Graphics2D) g.create();
        Painting.fill(ends, outline, new Color(map.argb(map.scale().min())));
        ends.clip(new Rectangle2D.Double(left, top, THICKNESS, height / 2));
        Painting.fill(ends, outline, new Color(map.argb(map.scale().max())));
        ends.dispose();
        strip(g, map, new Rectangle2D.Double(left, high, THICKNESS, length()));
        Painting.stroke(g, outline, map.palette().mutedInk(), 0.9);

        for (Mark mark : marks) {
            double at = low - length() * map.scale().fraction(mark.value());
            Axes.line(g, right, at, right + 3.5, at, map.palette());
            g.setColor(map.palette().ink());
            mark.label().draw(g, right + 6, at, Text.LEFT);
        }
        g.setColor(map.palette().ink());
        Text.of(map.field(), unit, Text.NORMAL).draw(g, left - 3, top - 10, Text.LEFT);
        g.setColor(map.palette().mutedInk());
        Text.plain(side, Text.SMALL).draw(g, left - 3, top - 10 - SIDE, Text.LEFT);
    }

    /** The map's colours along a box's longer side, rising upward or to the right. */
    public static void strip(Graphics2D g, ColourMap map, Rectangle2D box) {
        boolean upright = box.getHeight() > box.getWidth();
        int levels = 512;
        int across = 32;
        BufferedImage strip =
                new BufferedImage(upright ? across : levels, upright ? levels : across, BufferedImage.TYPE_INT_RGB);
        for (int level = 0; level < levels; level++) {
            int colour = map.argb(map.scale().valueAt((level + 0.5) / levels));
            for (int k = 0; k < across; k++) {
                strip.setRGB(upright ? k : level, upright ? levels - 1 - level : k, colour);
            }
        }
        Painting.image(g, strip, box);
    }

    /** Of the part between the points. */
    private double length() {
        return height - POINT - (map.isSigned() || map.scale().min() > 0 ? POINT : 0);
    }

    private List<Mark> evenMarks() {
        Ticks ticks = Ticks.fitting(
                unit.fromSi(map.scale().min()), unit.fromSi(map.scale().max()), length(), 10, any -> LEAST_SPACING);
        return ticks.values().stream()
                .map(value -> new Mark(unit.toSi(value), Text.plain(ticks.label(value), Text.SMALL)))
                .toList();
    }

    /** Zero and the ends, then ±1, 2, 5, 10, … wherever there is room. */
    private List<Mark> stretchedMarks() {
        ColourScale scale = map.scale();
        List<Double> candidates = new ArrayList<>(List.of(scale.max(), scale.min(), 0.0));
        for (double size = Ticks.step(scale.reach() / 50); size < scale.reach(); size = Ticks.step(1.1 * size)) {
            candidates.add(size);
            candidates.add(-size);
        }
        List<Mark> chosen = new ArrayList<>();
        for (double value : candidates) {
            if (chosen.size() < 2
                    || chosen.stream()
                            .allMatch(mark -> length() * Math.abs(scale.fraction(mark.value()) - scale.fraction(value))
                                    >= LEAST_SPACING)) {
                chosen.add(new Mark(value, Text.plain(NumberLabels.format(unit.fromSi(value), 3), Text.SMALL)));
            }
        }
        return chosen;
    }
}
