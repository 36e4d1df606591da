package lamella.curvature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import lamella.grid.Grid;
import lamella.grid.Point;

/** Collects what a scheme did at a node. Places are given from that node. */
final class Sketch {
    private static final int CURVE_PIECES = 48;

    private final Grid grid;
    private final Point node;
    private final List<Point> stencil = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final List<List<Point>> curves = new ArrayList<>();

    Sketch(Grid grid, int i, int j) {
        this.grid = grid;
        node = new Point(grid.x(i), grid.y(j));
    }

    void stencilNode(double x, double y) {
        stencil.add(placed(new Point(x, y)));
    }

    /** The 3 × 3 block about the node. */
    void ninePointStencil() {
        for (int k = 0; k < NinePoints.COUNT; k++) {
            stencilNode(NinePoints.column(k) * grid.dx(), NinePoints.row(k) * grid.dy());
        }
    }

    void point(double x, double y) {
        points.add(placed(new Point(x, y)));
    }

    void curve(double from, double to, DoubleFunction<Point> curve) {
        curves.add(IntStream.rangeClosed(0, CURVE_PIECES)
                .mapToObj(k -> placed(curve.apply(from + (to - from) * k / CURVE_PIECES)))
                .toList());
    }

    Inspection finish(Scheme scheme, boolean nearKink, String method, double curvature) {
        return new Inspection(scheme, node, nearKink, method, stencil, points, curves, curvature);
    }

    private Point placed(Point offset) {
        return new Point(node.x() + offset.x(), node.y() + offset.y());
    }
}
