package lamella.render.pane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.levelset.Band;
import lamella.render.NodeRange;
import lamella.render.Region;
import lamella.simulation.Contour.Vertex;
import lamella.simulation.Frame;

/**
 * Picks the curvature to show outside the bodies: the spikes along the middle of a film. Large values elsewhere outside
 * only echo a sharp corner of a body, which its rim already shows.
 */
final class Spikes {
    /** The two sides of a film have normals more than 120° apart. */
    private static final double FACING = -0.5;

    private record Crossing(Point place, Vertex vertex) {
        double squaredDistance(double x, double y) {
            return (place.x() - x) * (place.x() - x) + (place.y() - y) * (place.y() - y);
        }

        /** The sides of a thin skirt or a tiny drop have opposite normals too, but stand back to back. */
        boolean faces(Crossing other) {
            return vertex.normalX() * other.vertex.normalX() + vertex.normalY() * other.vertex.normalY() < FACING
                    && looksAt(other)
                    && other.looksAt(this);
        }

        private boolean looksAt(Crossing other) {
            return vertex.normalX() * (other.place.x() - place.x()) + vertex.normalY() * (other.place.y() - place.y())
                    > 0;
        }
    }

    private Spikes() {}

    /** The curvature at a block's nodes, but zero where its size exceeds {@code least} and the node is in no film. */
    static float[] inFilms(TwoSidedField curvature, Frame frame, Region region, double least) {
        Grid grid = frame.grid();
        double reach = Band.core(grid) + 2 * grid.maxSpacing();
        List<Crossing> crossings = new ArrayList<>();
        for (Outline outline : Outline.within(
                frame, Region.around(region.centre(), region.width() + 2 * reach, region.height() + 2 * reach))) {
            for (int k = 0; k < outline.vertices().size(); k++) {
                crossings.add(new Crossing(outline.point(k), outline.vertices().get(k)));
            }
        }
        NodeRange nodes = curvature.nodes;
        float[] values = curvature.outer.clone();
        for (int k = 0; k < values.length; k++) {
            if (Math.abs(values[k]) > least
                    && !isInFilm(
                            crossings,
                            grid.x(nodes.i0() + k % nodes.columns()),
                            grid.y(nodes.j0() + k / nodes.columns()),
                            reach)) {
                values[k] = 0;
            }
        }
        return values;
    }

    private static boolean isInFilm(List<Crossing> crossings, double x, double y, double reach) {
        List<Crossing> near = new ArrayList<>();
        for (Crossing crossing : crossings) {
            if (crossing.squaredDistance(x, y) < reach * reach) {
                near.add(crossing);
            }
        }
        return near.stream()
                .min(Comparator.comparingDouble(crossing -> crossing.squaredDistance(x, y)))
                .filter(nearest -> near.stream().anyMatch(nearest::faces))
                .isPresent();
    }
}
