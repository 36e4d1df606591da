package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.NodeRange;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.Viewport;
import lamella.render.style.Ticks;
import lamella.simulation.Frame;

/** The flow as lines of equal stream function, the same step apart in every pane. */
final class Streamlines {
    private static final double WIDTH = 0.7;
    private static final double HEAD = 5;

    /** In pixels: about how far apart the lines are, and their arrowheads. */
    private static final double SPACING = 11;

    private static final double HEAD_SPACING = 110;

    private Streamlines() {}

    static void paint(Graphics2D g, Viewport viewport, Pane pane, Pen ink, Legend legend) {
        Rectangle2D area = viewport.area();
        double span = pane.compared().stream()
                .mapToDouble(frame -> span(values(frame, viewport.region())))
                .max()
                .orElse(0);
        if (!(span > 0 && Double.isFinite(span))) {
            return;
        }
        double step =
                Ticks.roundUp(span / Math.min(24, Math.max(8, Math.min(area.getWidth(), area.getHeight()) / SPACING)));
        Grid grid = pane.frame().grid();
        NodeRange corners = corners(grid, viewport.region());
        double left = grid.x0() + corners.i0() * grid.dx();
        double bottom = grid.y0() + corners.j0() * grid.dy();
        double lattice = HEAD_SPACING / viewport.pixelsPerMetre();
        Pen pen = ink.faded(0.6);
        Path2D lines = new Path2D.Float();
        LevelLines.trace(
                values(pane.frame(), viewport.region()), corners.columns(), step / 2, step, (x0, y0, x1, y1) -> {
                    Point from = new Point(left + x0 * grid.dx(), bottom + y0 * grid.dy());
                    Point to = new Point(left + x1 * grid.dx(), bottom + y1 * grid.dy());
                    lines.append(viewport.line(from, to), false);
                    if (crosses(lattice, from, to)) {
                        paintHead(g, viewport.line(from, to), Arrows.velocity(pane.frame(), from), pen);
                    }
                });
        pen.stroke(g, lines, WIDTH);
        legend.addLine("streamlines", pen, WIDTH);
    }

    /** Heads stand where lines cross a lattice that is fixed in the plane, so that they do not jump between frames. */
    private static boolean crosses(double lattice, Point from, Point to) {
        return Math.abs(to.x() - from.x()) > Math.abs(to.y() - from.y())
                ? Math.round(from.x() / lattice) != Math.round(to.x() / lattice)
                : Math.round(from.y() / lattice) != Math.round(to.y() / lattice);
    }

    private static void paintHead(Graphics2D g, Line2D piece, Point velocity, Pen pen) {
        double right = piece.getX2() - piece.getX1();
        double down = piece.getY2() - piece.getY1();
        double scale = Math.copySign(HEAD / Math.hypot(right, down), right * velocity.x() - down * velocity.y());
        pen.head(
                g,
                piece.getX1() + (1 + scale) * right / 2,
                piece.getY1() + (1 + scale) * down / 2,
                scale * right,
                scale * down);
    }

    private static NodeRange corners(Grid grid, Region region) {
        NodeRange nodes = NodeRange.covering(grid, region);
        return new NodeRange(nodes.i0(), nodes.j0(), nodes.i1() + 1, nodes.j1() + 1);
    }

    private static float[] values(Frame frame, Region region) {
        StreamFunction psi = new StreamFunction(frame);
        NodeRange corners = corners(frame.grid(), region);
        float[] values = new float[corners.columns() * corners.rows()];
        for (int k = 0; k < values.length; k++) {
            values[k] = (float) psi.at(corners.i0() + k % corners.columns(), corners.j0() + k / corners.columns());
        }
        return values;
    }

    private static double span(float[] values) {
        var range =
                IntStream.range(0, values.length).mapToDouble(k -> values[k]).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
