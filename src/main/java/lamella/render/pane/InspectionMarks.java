package lamella.render.pane;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import lamella.curvature.Inspection;
import lamella.grid.Point;
import lamella.render.Viewport;
import lamella.render.inspect.Diagnosis;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Text;

/** What a scheme did at a node: the stencil as squares, the points as discs, the fitted curves, and a ring. */
final class InspectionMarks {
    private InspectionMarks() {}

    static void paint(
            Graphics2D page, Viewport viewport, Inspection inspection, Color colour, Palette palette, Legend legend) {
        Graphics2D g = (Graphics2D) page.create();
        Point node = inspection.node();
        Point image = viewport.nearestImage(node);
        g.translate(
                viewport.pixelX(image.x()) - viewport.pixelX(node.x()),
                viewport.pixelY(image.y()) - viewport.pixelY(node.y()));
        double size = Math.max(1, Math.min(4, 0.13 * viewport.cellSize()));

        for (List<Point> curve : inspection.curves()) {
            Shape path = path(curve, viewport);
            Painting.strokeRound(g, path, palette.background(), 0.7 * size + 2);
            Painting.strokeRound(g, path, colour, 0.7 * size + 0.5);
        }
        for (Point point : inspection.stencil()) {
            square(g, viewport.pixelX(point.x()), viewport.pixelY(point.y()), 0.8 * size, palette);
        }
        for (Point point : inspection.points()) {
            disc(g, viewport.pixelX(point.x()), viewport.pixelY(point.y()), size, colour, palette);
        }
        ring(g, viewport.pixelX(node.x()), viewport.pixelY(node.y()), 1.6 * size + 2, palette);
        g.dispose();

        legend.add("node", 12, (sample, left, y) -> ring(sample, left + 6, y, 4.5, palette));
        legend.add("stencil", 12, (sample, left, y) -> square(sample, left + 6, y, 2.8, palette));
        Color grey = palette.mutedInk();
        if (!inspection.points().isEmpty()) {
            legend.add("points", 12, (sample, left, y) -> disc(sample, left + 6, y, 3.2, grey, palette));
        }
        if (!inspection.curves().isEmpty()) {
            legend.add(
                    "fitted curve",
                    12,
                    (sample, left, y) ->
                            Painting.strokeRound(sample, new Line2D.Double(left + 1, y, left + 11, y), grey, 3));
        }
    }

    /** "κ = −4.00/m". */
    static Text result(Inspection inspection) {
        return new Text("κ", " = " + Diagnosis.curvature(inspection.curvature()), Text.NORMAL);
    }

    private static Shape path(List<Point> curve, Viewport viewport) {
        Path2D path = new Path2D.Float();
        for (Point point : curve) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(viewport.pixelX(point.x()), viewport.pixelY(point.y()));
            } else {
                path.lineTo(viewport.pixelX(point.x()), viewport.pixelY(point.y()));
            }
        }
        return path;
    }

    private static void square(Graphics2D g, double x, double y, double half, Palette palette) {
        Shape square = new Rectangle2D.Double(x - half, y - half, 2 * half, 2 * half);
        Painting.strokeRound(g, square, palette.background(), 0.6 * half);
        Painting.fill(g, square, palette.ink());
    }

    private static void disc(Graphics2D g, double x, double y, double radius, Color colour, Palette palette) {
        Painting.fill(g, Painting.disc(x, y, radius), palette.background());
        Painting.strokeRound(g, Painting.disc(x, y, radius), colour, 0.5 * radius);
    }

    private static void ring(Graphics2D g, double x, double y, double radius, Palette palette) {
        Painting.strokeRound(g, Painting.disc(x, y, radius), palette.background(), 3.2);
        Painting.strokeRound(g, Painting.disc(x, y, radius), palette.accent(), 1.8);
    }
}
