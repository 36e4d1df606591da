package lamella.ui.pane;

import java.util.Optional;
import lamella.curvature.Inspection;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;

/** The node of the cell that a point lies in. A point past a periodic side or the axis stands for its image inside. */
final class Nodes {
    private Nodes() {}

    static boolean isInMirror(Grid grid, Point point) {
        return grid.axisymmetric() && point.x() < 0;
    }

    /** The point of the domain that is drawn at this point of the picture. */
    static Point unmirrored(Grid grid, Point point) {
        return isInMirror(grid, point) ? mirrored(point) : point;
    }

    static Point mirrored(Point point) {
        return new Point(-point.x(), point.y());
    }

    static Point nearest(Grid grid, Point point) {
        return new Point(grid.x(grid.columnAt(point.x())), grid.y(grid.rowAt(point.y())));
    }

    static double value(NodeValues values, Point point) {
        return values.at(values.grid().columnAt(point.x()), values.grid().rowAt(point.y()));
    }

    /** What the frame's own scheme did there. */
    static Optional<Inspection> inspect(Frame frame, Point point) {
        return frame.inspect(
                frame.scheme(), frame.grid().columnAt(point.x()), frame.grid().rowAt(point.y()));
    }
}
