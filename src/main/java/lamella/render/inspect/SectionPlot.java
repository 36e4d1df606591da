package lamella.render.inspect;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import lamella.render.Axes;
import lamella.render.style.NumberLabels;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Text;
import lamella.render.style.Ticks;

/** φ along a section with its kink and the stencil's nodes, and under it Q against η. */
public final class SectionPlot {
    private static final double LEFT = 36;
    private static final double BELOW = 31;
    private static final double GAP = 10;

    /** Above the highest node, for the word "kink". */
    private static final double HEADROOM = 22;

    private final Graphics2D g;
    private final Section section;
    private final Palette palette;

    /** A plot's place on the page, and the values at its lower and upper edge. */
    private record Box(Rectangle2D area, double low, double high) {
        double x(double offset) {
            return area.getCenterX() + offset * area.getWidth() / (2 * Section.REACH + 1);
        }

        double y(double value) {
            return area.getMaxY() - (value - low) / (high - low) * area.getHeight();
        }
    }

    private SectionPlot(Graphics2D g, Section section, Palette palette) {
        this.g = g;
        this.section = section;
        this.palette = palette;
    }

    /** Fills the room, numbers and titles included. */
    public static void paint(Graphics2D g, Rectangle2D room, Section section, Palette palette) {
        double width = Math.max(1, room.getWidth() - LEFT);
        double height = Math.max(2, room.getHeight() - BELOW - GAP);
        double upper = Math.rint(0.62 * height);
        SectionPlot plot = new SectionPlot(g, section, palette);
        plot.paintPhi(new Rectangle2D.Double(room.getX() + LEFT, room.getY(), width, upper));
        plot.paintQuality(new Rectangle2D.Double(room.getX() + LEFT, room.getY() + upper + GAP, width, height - upper));
    }

    private void paintPhi(Rectangle2D area) {
        List<Section.Node> nodes = section.nodes();
        var values = nodes.stream().mapToDouble(Section.Node::phi).summaryStatistics();
        double low = Math.min(0, values.getMin());
        double high = Math.max(0, values.getMax());
        double span = Math.max(1, high - low);
        double perPixel = span / Math.max(10, area.getHeight() - HEADROOM - 7);
        Box box = new Box(area, low - 7 * perPixel, low + span + HEADROOM * perPixel);
        Path2D line = new Path2D.Double();
        line.moveTo(box.x(-Section.REACH), box.y(nodes.get(0).phi()));
        nodes.forEach(node -> line.lineTo(box.x(node.offset()), box.y(node.phi())));
        Path2D underZero = new Path2D.Double(line);
        underZero.lineTo(box.x(Section.REACH), box.y(0));
        underZero.lineTo(box.x(-Section.REACH), box.y(0));
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(new Rectangle2D.Double(area.getX(), box.y(0), area.getWidth(), area.getHeight()));
        Painting.fill(inside, underZero, palette.body());
        inside.dispose();
        Painting.stroke(g, new Line2D.Double(area.getX(), box.y(0), area.getMaxX(), box.y(0)), palette.mutedInk(), 0.6);
        Painting.stroke(g, line, palette.ink(), 1.3);
        for (Section.Node node : nodes) {
            double x = box.x(node.offset());
            double y = box.y(node.phi());
            Painting.fill(
                    g,
                    node.inStencil() ? new Rectangle2D.Double(x - 2.8, y - 2.8, 5.6, 5.6) : Painting.disc(x, y, 1.8),
                    palette.ink());
            if (node.offset() == 0) {
                Painting.strokeRound(g, Painting.disc(x, y, 6), palette.accent(), 1.8);
            }
        }
        g.setColor(palette.ink());
        section.kink()
                .ifPresent(kink -> Text.plain("kink", Text.SMALL)
                        .draw(g, box.x(kink.offset()), box.y(kink.phi()) - 14, Text.CENTRE));
        paintFrame(box, new Text("φ", " (cells)", Text.SMALL));
    }

    private void paintQuality(Rectangle2D area) {
        double greatest = section.nodes().stream()
                .mapToDouble(Section.Node::quality)
                .max()
                .orElseThrow();
        Box box = new Box(area, 0, 1.1 * Math.max(1, Math.max(greatest, section.eta())));
        for (Section.Node node : section.nodes()) {
            double left = box.x(node.offset() - 0.3);
            double top = box.y(node.quality());
            Painting.fill(
                    g,
                    new Rectangle2D.Double(left, top, box.x(node.offset() + 0.3) - left, area.getMaxY() - top),
                    node.quality() > section.eta() ? palette.accent() : palette.mutedInk());
            if (node.offset() % 2 == 0) {
                g.setColor(palette.ink());
                Text.plain(NumberLabels.fixed(node.offset(), 0), Text.SMALL)
                        .draw(g, box.x(node.offset()), area.getMaxY() + 9, Text.CENTRE);
            }
        }
        double level = box.y(section.eta());
        g.setColor(palette.ink());
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 3}, 0));
        g.draw(new Line2D.Double(area.getX(), level, area.getMaxX(), level));
        new Text("η", " = " + NumberLabels.format(section.eta(), 3), Text.SMALL)
                .draw(g, area.getMaxX() - 3, level + (level < area.getCenterY() ? 8 : -8), Text.RIGHT);
        Text.plain("cells from the node, along " + (section.alongX() ? "x" : "y"), Text.SMALL)
                .fitted(area.getWidth() + LEFT)
                .draw(g, area.getMaxX(), area.getMaxY() + 23, Text.RIGHT);
        paintFrame(box, new Text("Q", "", Text.SMALL));
    }

    private void paintFrame(Box box, Text title) {
        Rectangle2D area = box.area();
        Axes.outline(g, area, palette);
        Ticks ticks = Ticks.fitting(box.low(), box.high(), area.getHeight(), 4, any -> 22);
        for (double value : ticks.values()) {
            Painting.stroke(
                    g,
                    new Line2D.Double(area.getX() - 3, box.y(value), area.getX(), box.y(value)),
                    palette.mutedInk(),
                    0.9);
            g.setColor(palette.ink());
            Text.plain(ticks.label(value), Text.SMALL).draw(g, area.getX() - 5, box.y(value), Text.RIGHT);
        }
        title.drawUpward(g, area.getX() - LEFT + 7, area.getCenterY());
    }
}
