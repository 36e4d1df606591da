package lamella.render.pane;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import lamella.render.Viewport;
import lamella.render.style.ColourMap;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.simulation.Frame;

/** The interface as a line: plain, coloured by curvature, or one colour a scheme. */
final class Interfaces {
    private Interfaces() {}

    static void paintPlain(Graphics2D g, Viewport viewport, Frame frame, Palette palette) {
        stroke(g, viewport, frame, palette.ink(), width(viewport));
    }

    /** Each crossing colours the line from midway to its neighbours, over a casing that shows on any field. */
    static void paintByCurvature(Graphics2D g, Viewport viewport, Frame frame, ColourMap map) {
        double width = 2.2 * width(viewport);
        stroke(g, viewport, frame, map.palette().ink(), width + 1.4);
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

    /** Each line is thinner than the one under it, so that all show where they coincide. */
    static void paintOverlay(Graphics2D g, Viewport viewport, List<Frame> frames, Palette palette, Legend legend) {
        double step = Math.min(width(viewport), 3 * width(viewport) / Math.max(1, frames.size() - 1));
        for (int k = 0; k < frames.size(); k++) {
            Frame frame = frames.get(k);
            Color colour = palette.of(frame.scheme());
            double width = width(viewport) + step * (frames.size() - 1 - k);
            stroke(g, viewport, frame, colour, width);
            legend.add(
                    frame.scheme().label(),
                    18,
                    (page, left, y) -> Painting.stroke(
                            page, new Line2D.Double(left, y, left + 18, y), colour, Math.max(2, width)));
        }
    }

    private static void stroke(Graphics2D g, Viewport viewport, Frame frame, Color colour, double width) {
        for (Outline outline : Outline.within(frame, viewport.region())) {
            Painting.stroke(g, outline.path(viewport), colour, width);
        }
    }

    /** Thin where cells are small, so that the two sides of a film stay apart. */
    private static double width(Viewport viewport) {
        return Math.max(0.7, Math.min(1.5, 0.4 * viewport.cellSize()));
    }
}
