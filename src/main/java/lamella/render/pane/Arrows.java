package lamella.render.pane;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import lamella.grid.Point;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.Viewport;
import lamella.render.style.NumberLabels;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Ticks;
import lamella.simulation.Contour.Vertex;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;

/** Velocities and normals as arrows. */
final class Arrows {
    private static final double SPACING = 24;
    private static final double NORMAL_LENGTH = 13;
    private static final double NORMAL_SPACING = 9;
    private static final double HEAD = 5;

    private Arrows() {}

    static void paintVelocity(Graphics2D g, Viewport viewport, Pane pane, Palette palette, Legend legend) {
        List<Point> lattice = lattice(viewport);
        double fastest = 0;
        for (Frame frame : pane.compared()) {
            for (Point velocity : velocities(frame, lattice)) {
                fastest = Math.max(fastest, velocity.length());
            }
        }
        if (!(fastest > 0 && Double.isFinite(fastest))) {
            return;
        }
        double reference = Ticks.step(0.8 * fastest);
        Color colour = Palette.translucent(palette.ink(), 0.8);
        List<Point> velocities = velocities(pane.frame(), lattice);
        for (int k = 0; k < lattice.size(); k++) {
            double right = SPACING * velocities.get(k).x() / reference;
            double down = -SPACING * velocities.get(k).y() / reference;
            double x = viewport.pixelX(lattice.get(k).x());
            double y = viewport.pixelY(lattice.get(k).y());
            arrow(g, x - right / 2, y - down / 2, right, down, colour);
        }
        legend.add(
                NumberLabels.format(reference, 3) + " m/s",
                SPACING,
                (page, left, y) -> arrow(page, left, y, SPACING, 0, colour));
    }

    static void paintNormals(Graphics2D g, Viewport viewport, Frame frame, Palette palette) {
        double length = Math.max(NORMAL_LENGTH, Math.min(2 * NORMAL_LENGTH, 0.7 * viewport.cellSize()));
        for (Outline outline : Outline.within(frame, viewport.region())) {
            double sinceLast = NORMAL_SPACING;
            for (int k = 0; k < outline.vertices().size() - 1; k++) {
                double x = outline.pixelX(viewport, k);
                double y = outline.pixelY(viewport, k);
                if (sinceLast >= NORMAL_SPACING) {
                    Vertex vertex = outline.vertices().get(k);
                    arrow(g, x, y, length * vertex.normalX(), -length * vertex.normalY(), palette.ink());
                    sinceLast = 0;
                }
                sinceLast += Math.hypot(outline.pixelX(viewport, k + 1) - x, outline.pixelY(viewport, k + 1) - y);
            }
        }
    }

    /** Points fixed in the plane, so that arrows move with the picture as it is dragged. */
    private static List<Point> lattice(Viewport viewport) {
        Region region = viewport.region();
        double step = SPACING / viewport.pixelsPerMetre();
        List<Point> points = new ArrayList<>();
        for (long j = Math.round(region.y0() / step); (j + 0.5) * step < region.y1(); j++) {
            for (long i = Math.round(region.x0() / step); (i + 0.5) * step < region.x1(); i++) {
                points.add(new Point((i + 0.5) * step, (j + 0.5) * step));
            }
        }
        return points;
    }

    private static List<Point> velocities(Frame frame, List<Point> points) {
        NodeValues u = frame.velocityX();
        NodeValues v = frame.velocityY();
        return points.stream()
                .map(point -> new Point(u.sample(point.x(), point.y()), v.sample(point.x(), point.y())))
                .toList();
    }

    private static void arrow(Graphics2D g, double x, double y, double right, double down, Color colour) {
        double length = Math.hypot(right, down);
        if (!(length > 1)) {
            return;
        }
        double head = Math.min(HEAD, 0.6 * length) / length;
        double neckX = x + (1 - head) * right;
        double neckY = y + (1 - head) * down;
        Painting.stroke(g, new Line2D.Double(x, y, neckX, neckY), colour, 0.9);
        Path2D tip = new Path2D.Float();
        tip.moveTo(x + right, y + down);
        tip.lineTo(neckX - 0.4 * head * down, neckY + 0.4 * head * right);
        tip.lineTo(neckX + 0.4 * head * down, neckY - 0.4 * head * right);
        tip.closePath();
        g.fill(tip);
    }
}
