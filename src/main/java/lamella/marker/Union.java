package lamella.marker;

import java.util.List;
import lamella.flow.Front;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Runs;

/** Several markers seen as one interface, for the paper's method: the least φ, and the cut links of them all. */
final class Union {
    private final List<Marker> markers;
    private final Front front;

    Union(Grid grid, List<Marker> markers) {
        this.markers = markers;
        front = new Front(
                grid.newField(),
                Runs.whole(grid),
                new CutLinks(),
                (node, normal) -> nearest(markers, node).curvature().normals().at(node, normal),
                () -> markers.stream().map(Marker::links).toList());
    }

    Front front() {
        return front;
    }

    /** The marker whose φ is least at a node. */
    static Marker nearest(List<Marker> markers, int node) {
        Marker nearest = markers.get(0);
        for (Marker marker : markers) {
            nearest = marker.phi()[node] < nearest.phi()[node] ? marker : nearest;
        }
        return nearest;
    }

    void updatePhi() {
        double[] least = front.phi();
        System.arraycopy(markers.get(0).phi(), 0, least, 0, least.length);
        for (Marker marker : markers.subList(1, markers.size())) {
            double[] phi = marker.phi();
            for (int node = 0; node < least.length; node++) {
                least[node] = phi[node] < least[node] ? phi[node] : least[node];
            }
        }
    }

    void updateLinks() {
        CutLinks all = front.links();
        all.clear();
        for (Marker marker : markers) {
            CutLinks links = marker.links();
            for (int link = 0; link < links.count(); link++) {
                int copy = all.add(
                        links.column(link),
                        links.row(link),
                        links.isAlongX(link),
                        links.leavesBody(link),
                        links.theta(link));
                all.setCurvature(copy, links.curvature(link));
            }
        }
    }
}
