package lamella.simulation;

import java.util.List;
import java.util.OptionalDouble;
import lamella.grid.Grid;
import lamella.scenario.Shape;
import lamella.scenario.ShapeKind;

/** Compares κ with its exact value on a case's circles. */
public final class CurvatureError {
    private CurvatureError() {}

    /** The worst relative error over the crossings on the circles, in a frame at time zero. */
    public static OptionalDouble worst(Frame frame) {
        List<Shape> shapes = frame.scenario().shapes();
        return frame.contours().stream()
                .flatMap(contour -> contour.vertices().stream())
                .flatMapToDouble(vertex -> errorAt(vertex, shapes, frame.grid()).stream())
                .max();
    }

    private static OptionalDouble errorAt(Contour.Vertex vertex, List<Shape> shapes, Grid grid) {
        // Half a cell behind the vertex lies its own shape, even where a thin film has misplaced it.
        double x = vertex.x() - 0.5 * grid.dx() * vertex.normalX();
        double y = vertex.y() - 0.5 * grid.dy() * vertex.normalY();
        double own = Shape.distance(shapes, grid, x, y);
        for (Shape shape : shapes) {
            if (shape.kind() == ShapeKind.CIRCLE && shape.distance(grid, x, y) == own) {
                return OptionalDouble.of(Math.abs(vertex.curvature() * shape.get(Shape.RADIUS) + 1));
            }
        }
        return OptionalDouble.empty();
    }
}
