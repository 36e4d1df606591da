package lamella.curvature;

import java.util.List;
import lamella.grid.Point;

/**
 * What a scheme did at one node, for showing.
 *
 * @param nearKink whether a node of the 3 × 3 block has Q above η
 * @param method a sentence for users on how the value came about
 * @param stencil the nodes whose level-set values went in
 * @param points the points on the interface that a curve was fitted to; empty for central differences
 * @param curves the fitted curves, as polylines
 */
public record Inspection(
        Scheme scheme,
        Point node,
        boolean nearKink,
        String method,
        List<Point> stencil,
        List<Point> points,
        List<List<Point>> curves,
        double curvature) {

    public Inspection {
        stencil = List.copyOf(stencil);
        points = List.copyOf(points);
        curves = curves.stream().<List<Point>>map(List::copyOf).toList();
    }
}
