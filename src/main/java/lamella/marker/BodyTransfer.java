package lamella.marker;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.levelset.Band;
import lamella.levelset.Bodies;
import lamella.levelset.Crossings;
import lamella.volume.VolumeFraction;

/**
 * Moves a body from one marker to another. φ keeps its values at the nodes that are nearest to each body, so no
 * interface moves. Elsewhere it becomes the distance to the polygon.
 */
final class BodyTransfer {
    private BodyTransfer() {}

    static void move(int id, Marker from, Marker to) {
        Grid grid = from.levelSet().grid();
        Bodies bodies = from.bodies();
        int body = bodies.withId(id);
        boolean last = bodies.count() == 1;
        double[] toOwn = distances(from, link -> bodies.of(link) == body);
        double[] toRest = distances(from, link -> bodies.of(link) != body);
        SortedMap<Integer, Integer> ids = bodies.idsByNode();
        SortedMap<Integer, Integer> idsThere = to.bodies().idsByNode();
        ids.forEach((node, each) -> {
            if (each == id) {
                idsThere.put(node, id);
            }
        });

        double[] phi = from.phi();
        VolumeFraction source = from.volume();
        VolumeFraction target = to.volume();
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0, at = grid.index(0, j); i < grid.nx(); i++, at++) {
                boolean own = phi[at] < 0 ? bodies.at(i, j) == body : last || toOwn[at] < toRest[at];
                to.phi()[at] = Math.min(to.phi()[at], own ? phi[at] : toOwn[at]);
                if (own) {
                    phi[at] = toRest[at];
                    if (source != null && target != null) {
                        target.field()[at] += source.field()[at];
                        source.field()[at] = 0;
                    }
                }
            }
        }
        refit(from, ids);
        refit(to, idsThere);
    }

    static void refit(Marker marker, Map<Integer, Integer> idsByNode) {
        marker.levelSet().refit();
        marker.bodies().relabel(idsByNode);
        VolumeFraction volume = marker.volume();
        if (volume != null) {
            volume.fillGhosts();
        }
    }

    /** From each node to the sides that leave some crossings, up to φ's plateau. */
    private static double[] distances(Marker marker, IntPredicate chosen) {
        Grid grid = marker.levelSet().grid();
        Crossings crossings = marker.levelSet().crossings();
        CutLinks links = marker.links();
        double plateau = Band.plateau(grid);
        int reachX = (int) (plateau / grid.dx()) + 2;
        int reachY = (int) (plateau / grid.dy()) + 2;
        double[] squared = grid.newField();
        Arrays.fill(squared, Double.POSITIVE_INFINITY);
        for (int link : IntStream.range(0, links.count()).filter(chosen).toArray()) {
            int next = crossings.next(link) == Crossings.NONE ? link : crossings.next(link);
            double alongX = crossings.offsetX(link, next);
            double alongY = crossings.offsetY(link, next);
            for (int j = links.row(link) - reachY; j <= links.row(link) + reachY; j++) {
                for (int i = links.column(link) - reachX; i <= links.column(link) + reachX; i++) {
                    Point across = Proximity.toSide(
                            (links.cellX(link) - i) * grid.dx(), (links.cellY(link) - j) * grid.dy(), alongX, alongY);
                    int at = grid.index(grid.foldX(i), grid.foldY(j));
                    squared[at] = Math.min(squared[at], across.x() * across.x() + across.y() * across.y());
                }
            }
        }
        Arrays.setAll(squared, at -> Math.min(Math.sqrt(squared[at]), plateau));
        return squared;
    }
}
