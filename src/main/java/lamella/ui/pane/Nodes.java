package lamella.ui.pane;

import java.util.Optional;
import lamella.curvature.Inspection;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;

/** The node of the cell that a point lies in. A point past a periodic side stands for its image inside. */
final class Nodes {
    private Nodes() {}

    static Point nearest(Grid grid, Point point) {
        return new Point(grid.x(column(grid, point)), grid.y(row(grid, point)));
    }

    static double value(NodeValues values, Point point) {
        return values.at(column(values.grid(), point), row(values.grid(), point));
    }

    /** What the frame's own scheme did there. */
    static Optional<Inspection> inspect(Frame frame, Point point) {
        return frame.inspect(frame.scheme(), column(frame.grid(), point), row(frame.grid(), point));
    }

    private static int column(Grid grid, Point point) {
        return grid.foldX((int) Math.floor((point.x() - grid.x0()) / grid.dx()));
    }

    private static int row(Grid grid, Point point) {
        return grid.foldY((int) Math.floor((point.y() - grid.y0()) / grid.dy()));
    }
}
