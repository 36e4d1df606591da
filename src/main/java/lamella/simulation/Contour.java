package lamella.simulation;

import java.util.List;

/**
 * One connected piece of a body's interface, with the body on its left.
 *
 * <p>The vertices are where it crosses the lines between nodes. They run on without a jump across a periodic side, so
 * some may lie outside the domain: draw the periodic images too.
 *
 * @param closed whether the last vertex joins the first. A contour that is not closed ends half a cell from a wall, or
 *     runs once round a periodic domain.
 */
public record Contour(int body, boolean closed, List<Vertex> vertices) {
    public Contour {
        vertices = List.copyOf(vertices);
    }

    /** A point of the interface, with κ as the pressure jump uses it and the unit normal out of the body. */
    public record Vertex(double x, double y, double curvature, double normalX, double normalY) {}
}
