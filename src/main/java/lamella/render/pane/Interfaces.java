package lamella.render.pane;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import lamella.render.Pane;
import lamella.render.Viewport;
import lamella.render.style.ColourMap;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.simulation.Frame;

/** The interface as a line: plain, coloured by curvature, or several runs' over each other. */
final class Interfaces {
    private Interfaces() {}

    static void paintPlain(Graphics2D g, Viewport viewport, Frame frame, Pen pen) {
        stroke(g, viewport, frame, pen, width(viewport));
    }

    /** Each crossing colours the line from midway to its neighbours, over a casing that shows on any field. */
    static void paintByCurvature(Graphics2D g, Viewport viewport, Frame frame, ColourMap map) {
        double width = 2.2 * width(viewport);
        stroke(g, viewport, frame, new Pen(map.palette().ink(), null), width + 1.4);
        for (Outline outline : Outline.within(frame, viewport.region())) {
            int last = outline.vertices().size() - 1;
            for (int k = 0; k <= last; k++) {
                double x = outline.pixelX(viewport, k);
                double y = outline.pixelY(viewport, k);
                int before = Math.max(0, k - 1);
                int after = Math.min(last, k + 1);
                // Pieces overlap a little, or the casing would show through their joints.
                Path2D piece = new Path2D.Float();
                piece.moveTo(
                        x + 0.6 * (outline.pixelX(viewport, before) - x),
                        y + 0.6 * (outline.pixelY(viewport, before) - y));
                piece.lineTo(x, y);
                piece.lineTo(outline.pixelX(viewport, after), outline.pixelY(viewport, after));
                Painting.stroke(
                        g, piece, new Color(map.argb(outline.vertices().get(k).curvature())), width);
            }
        }
    }

    /** Each run has its own dashes, and the runs' markers take turns along the line, so all show where they coincide. */
    static void paintOverlay(Graphics2D g, Viewport viewport, Pane pane, Palette palette, Legend legend) {
        int runs = pane.frames().size();
        List<Runnable> markers = new ArrayList<>();
        for (int k = 0; k < runs; k++) {
            Series series = pane.series().get(k);
            for (Outline outline : Outline.within(pane.frames().get(k), viewport.region())) {
                Path2D path = outline.path(viewport);
                g.setColor(series.colour(palette));
                g.setStroke(series.stroke(Math.max(1.1, width(viewport))));
                g.draw(path);
                markers.add(() -> series.paintMarkers(g, path, runs, palette));
            }
            legend.add(series, palette);
        }
        markers.forEach(Runnable::run);
    }

    private static void stroke(Graphics2D g, Viewport viewport, Frame frame, Pen pen, double width) {
        for (Outline outline : Outline.within(frame, viewport.region())) {
            pen.stroke(g, outline.path(viewport), width);
        }
    }

    /** Thin where cells are small, so that the two sides of a film stay apart. */
    private static double width(Viewport viewport) {
        return Math.max(0.7, Math.min(1.5, 0.4 * viewport.cellSize()));
    }
}
