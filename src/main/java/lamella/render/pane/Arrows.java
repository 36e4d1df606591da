package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamella.grid.Point;
import lamella.grid.Wall;
import lamella.grid.Walls;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.Viewport;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Text;
import lamella.render.style.Ticks;
import lamella.render.style.Unit;
import lamella.simulation.Contour.Vertex;
import lamella.simulation.Frame;

/** Velocities, normals and the walls' motion as arrows. */
final class Arrows {
    private static final double SPACING = 24;
    private static final double NORMAL_LENGTH = 13;
    private static final double NORMAL_SPACING = 9;
    private static final double WALL_INSET = 7;

    private Arrows() {}

    static void paintVelocity(Graphics2D g, Viewport viewport, Pane pane, Pen ink, Legend legend) {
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
        Pen pen = ink.faded(0.8);
        List<Point> velocities = velocities(pane.frame(), lattice);
        for (int k = 0; k < lattice.size(); k++) {
            double right = SPACING * velocities.get(k).x() / reference;
            double down = -SPACING * velocities.get(k).y() / reference;
            double x = viewport.pixelX(lattice.get(k).x());
            double y = viewport.pixelY(lattice.get(k).y());
            pen.arrow(g, x - right / 2, y - down / 2, right, down);
        }
        legend.add(
                Unit.of("m/s", reference).format(reference, 3),
                SPACING,
                (page, left, y) -> pen.arrow(page, left, y, SPACING, 0));
    }

    static void paintNormals(Graphics2D g, Viewport viewport, Frame frame, Pen pen) {
        double length = Math.max(NORMAL_LENGTH, Math.min(2 * NORMAL_LENGTH, 0.7 * viewport.cellSize()));
        for (Outline outline : Outline.within(frame, viewport.region())) {
            double sinceLast = NORMAL_SPACING;
            for (int k = 0; k < outline.vertices().size() - 1; k++) {
                double x = outline.pixelX(viewport, k);
                double y = outline.pixelY(viewport, k);
                if (sinceLast >= NORMAL_SPACING) {
                    Vertex vertex = outline.vertices().get(k);
                    pen.arrow(g, x, y, length * vertex.normalX(), -length * vertex.normalY());
                    sinceLast = 0;
                }
                sinceLast += Math.hypot(outline.pixelX(viewport, k + 1) - x, outline.pixelY(viewport, k + 1) - y);
            }
        }
    }

    /** Marks each sliding wall that is in view with its direction and speed. */
    static void paintWalls(Graphics2D g, Viewport viewport, Walls walls, Palette palette) {
        Region domain = Region.of(viewport.grid());
        Rectangle2D area = viewport.area();
        Wall left = viewport.grid().axisymmetric() ? walls.right() : walls.left();
        paintWall(g, area, area.getCenterX(), viewport.pixelY(domain.y1()) + WALL_INSET, walls.top(), false, palette);
        paintWall(
                g, area, area.getCenterX(), viewport.pixelY(domain.y0()) - WALL_INSET, walls.bottom(), false, palette);
        paintWall(g, area, viewport.pixelX(domain.x0()) + WALL_INSET, area.getCenterY(), left, true, palette);
        paintWall(g, area, viewport.pixelX(domain.x1()) - WALL_INSET, area.getCenterY(), walls.right(), true, palette);
    }

    private static void paintWall(
            Graphics2D page, Rectangle2D area, double x, double y, Wall wall, boolean upright, Palette palette) {
        if (wall.speed() == 0 || !area.contains(x, y)) {
            return;
        }
        double speed = Math.abs(wall.speed());
        Text label = Text.plain(Unit.of("m/s", speed).format(speed, 3), Text.SMALL);
        double half = (label.width() + 5 + SPACING) / 2;
        double sign = Math.signum(wall.speed());
        Graphics2D g = (Graphics2D) page.create();
        g.translate(x, y);
        g.rotate(upright ? -Math.PI / 2 : 0);
        Painting.fill(
                g,
                new RoundRectangle2D.Double(-half - 3, -6, 2 * half + 6, 12, 6, 6),
                Palette.translucent(palette.background(), 0.75));
        new Pen(palette.mutedInk(), null).arrow(g, sign * (half - SPACING), 0, sign * SPACING, 0);
        label.draw(g, -sign * half, 0, sign > 0 ? Text.LEFT : Text.RIGHT);
        g.dispose();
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
        return points.stream().map(point -> velocity(frame, point)).toList();
    }

    /** Left of an axis, the mirror image of the velocity. */
    static Point velocity(Frame frame, Point point) {
        double u = frame.velocityX().sample(point.x(), point.y());
        if (frame.grid().axisymmetric()) {
            // The radial velocity is odd in x, and so falls to zero between the first node and the axis.
            u *= Math.max(-1, Math.min(1, point.x() / frame.grid().x(0)));
        }
        return new Point(u, frame.velocityY().sample(point.x(), point.y()));
    }
}
