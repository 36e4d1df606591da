package lamella.marker;

import java.util.BitSet;
import java.util.SortedMap;
import lamella.grid.Grid;
import lamella.levelset.Band;
import lamella.levelset.Bodies;
import lamella.volume.VolumeFraction;

/** Joins two bodies of one marker by a bridge across their least gap. */
final class Bridge {
    /** A narrower bridge might hold no line of nodes. */
    private static final double LEAST_RADIUS_CELLS = 1.5;

    private Bridge() {}

    static void open(Marker marker, Contact contact) {
        Grid grid = marker.levelSet().grid();
        // Surface tension would pinch off a round bridge that is much longer than it is wide.
        double radius = Math.max(LEAST_RADIUS_CELLS * grid.maxSpacing(), contact.gap());
        SortedMap<Integer, Integer> ids = marker.bodies().idsByNode();
        double[] phi = marker.phi();
        BitSet near = new BitSet();
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0, at = grid.index(0, j); i < grid.nx(); i++, at++) {
                double x = grid.shortestX(contact.from().x() - grid.x(i));
                double y = grid.shortestY(contact.from().y() - grid.y(j));
                double distance = Proximity.toSide(
                                        x,
                                        y,
                                        contact.across().x(),
                                        contact.across().y())
                                .length()
                        - radius;
                phi[at] = Math.min(phi[at], Math.max(distance, -Band.plateau(grid)));
                near.set(at, distance < 2 * grid.maxSpacing());
            }
        }
        BodyTransfer.refit(marker, ids);
        marker.levelSet().reinitialize(Band.plateau(grid));
        // That may have moved the interface past a node.
        marker.bodies().relabel(ids);
        VolumeFraction volume = marker.volume();
        if (volume != null) {
            Bodies bodies = marker.bodies();
            volume.reshape(near::get, link -> bodies.id(bodies.of(link)) == contact.first());
        }
    }
}
