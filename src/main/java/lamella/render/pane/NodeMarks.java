package lamella.render.pane;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import lamella.grid.Grid;
import lamella.levelset.Band;
import lamella.render.NodeRange;
import lamella.render.Pane;
import lamella.render.Viewport;
import lamella.render.style.NumberLabels;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;
import lamella.simulation.Quantity;

/** The grid, and marks on its nodes. */
final class NodeMarks {
    /** The grid fades in as cells grow from the first size to the second, in pixels. */
    private static final double FIRST_SEEN = 9;

    private static final double FULLY_SEEN = 18;

    private NodeMarks() {}

    static void paintGrid(Graphics2D g, Viewport viewport, Palette palette) {
        double strength = Math.min(1, (viewport.cellSize() - FIRST_SEEN) / (FULLY_SEEN - FIRST_SEEN));
        if (strength <= 0) {
            return;
        }
        Grid grid = viewport.grid();
        Rectangle2D area = viewport.area();
        NodeRange nodes = NodeRange.covering(grid, viewport.region());
        Color colour = Palette.translucent(palette.ink(), 0.18 * strength);
        for (int i = nodes.i0(); i < nodes.i1(); i++) {
            double x = viewport.pixelX(grid.x(i) + grid.dx() / 2);
            Painting.stroke(g, new Line2D.Double(x, area.getY(), x, area.getMaxY()), colour, 0.7);
        }
        for (int j = nodes.j0(); j < nodes.j1(); j++) {
            double y = viewport.pixelY(grid.y(j) + grid.dy() / 2);
            Painting.stroke(g, new Line2D.Double(area.getX(), y, area.getMaxX(), y), colour, 0.7);
        }
    }

    static void paintKinks(Graphics2D g, Viewport viewport, Pane pane, Palette palette, Legend legend) {
        Frame frame = pane.frame();
        Grid grid = frame.grid();
        NodeValues quality = frame.field(Quantity.QUALITY);
        NodeValues phi = frame.field(Quantity.LEVEL_SET);
        NodeRange nodes = NodeRange.covering(grid, viewport.region());
        // Farther out a flagged node touches no curvature; the band's edge is a kink too.
        double relevant = Band.core(grid) + grid.maxSpacing();
        double eta = frame.scenario().eta();
        double radius = Math.max(1, Math.min(3.5, 0.25 * viewport.cellSize()));
        for (int j = nodes.j0(); j <= nodes.j1(); j++) {
            for (int i = nodes.i0(); i <= nodes.i1(); i++) {
                if (quality.at(i, j) > eta && Math.abs(phi.at(i, j)) < relevant) {
                    dot(g, viewport.pixelX(grid.x(i)), viewport.pixelY(grid.y(j)), radius, palette);
                }
            }
        }
        boolean shared =
                pane.compared().stream().allMatch(other -> other.scenario().eta() == eta);
        legend.add(
                "Q > η" + (shared ? " = " + NumberLabels.format(eta, 3) : ""),
                8,
                (page, left, y) -> dot(page, left + 4, y, 3, palette));
    }

    private static void dot(Graphics2D g, double x, double y, double radius, Palette palette) {
        if (radius > 1.5) {
            Painting.fill(g, Painting.disc(x, y, radius + 0.9), palette.background());
        }
        Painting.fill(g, Painting.disc(x, y, radius), palette.accent());
    }

    /** The axis of symmetry, dash-dotted as in a technical drawing. */
    static void paintAxis(Graphics2D g, Viewport viewport, Palette palette) {
        double x = viewport.pixelX(0);
        g.setColor(Palette.translucent(palette.mutedInk(), 0.8));
        g.setStroke(
                new BasicStroke(0.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {9, 3, 1.5f, 3}, 0));
        g.draw(new Line2D.Double(x, viewport.area().getY(), x, viewport.area().getMaxY()));
    }
}
