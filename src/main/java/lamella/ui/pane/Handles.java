package lamella.ui.pane;

import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.scenario.Shape;
import lamella.ui.form.NewDrop;

/** How the pointer takes hold of a shape: anywhere to move it, and by one grip to resize it. */
record Handles(Shape shape, Grid grid) {
    /** A shape that spans every x has its centre marked under its grip. */
    Point centre() {
        boolean spansEveryX = Double.isInfinite(shape.bounds().max().x());
        return new Point(
                spansEveryX ? grip().x() : shape.centre().x(), shape.centre().y());
    }

    Point grip() {
        return shape.grip(grid);
    }

    /** A shape on the axis slides along it. Off it, a drop would become a ring. */
    Shape movedBy(double dx, double dy) {
        boolean onAxis = grid.axisymmetric() && shape.bounds().min().x() <= 0;
        return tidy(shape.movedBy(grid, onAxis ? 0 : dx, dy));
    }

    /** The shape with its grip pulled so far. */
    Shape resizedBy(double dx, double dy) {
        return tidy(shape.withGripAt(grid, new Point(grip().x() + dx, grip().y() + dy)));
    }

    /** Rounds the lengths that an edit changed. */
    private Shape tidy(Shape edited) {
        return edited.kind().create(key -> {
            Object value = edited.lookUp(key);
            Object before = shape.lookUp(key);
            if (value instanceof Point now && before instanceof Point was) {
                return new Point(tidy(now.x(), was.x()), tidy(now.y(), was.y()));
            }
            return value instanceof Double now && before instanceof Double was ? (Object) tidy(now, was) : value;
        });
    }

    private double tidy(double length, double before) {
        return length == before ? length : NewDrop.tidy(length, grid);
    }
}
