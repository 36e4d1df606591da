package lamella.ui.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.ui.session.Session;

/** Selects, adds, replaces and deletes the shapes of a case that has not yet run. */
public final class ShapeEditor {
    private static final int NONE = -1;
    private static final int PLACES_A_SIDE = 24;

    private final Session session;
    private final IntegerProperty selected = new SimpleIntegerProperty(NONE);

    public ShapeEditor(Session session) {
        this.session = session;
        session.loadedCase().subscribe(() -> selected.set(NONE));
        session.beforeRun().subscribe((was, is) -> selected.set(NONE));
        session.scenario().subscribe((before, after) -> {
            if (before.shapes().size() != after.shapes().size()) {
                selected.set(NONE);
            }
        });
    }

    public ObservableValue<Boolean> nothingSelected() {
        return selected.isEqualTo(NONE);
    }

    /** Adds a drop where there is most room. A run in progress is reset first. */
    public void addDrop() {
        if (!session.beforeRun().getValue()) {
            session.reset();
        }
        addDrop(roomiestPlace());
    }

    public void deleteSelected() {
        if (selected.get() != NONE) {
            List<Shape> shapes = new ArrayList<>(scenario().shapes());
            shapes.remove(selected.get());
            session.change(scenario().withShapes(shapes), "A shape is gone");
        }
    }

    void addDrop(Point centre) {
        Grid grid = scenario().grid();
        List<Shape> shapes = new ArrayList<>(scenario().shapes());
        Shape drop = new Shape.Circle(centre, usualRadius(), null).movedBy(grid, 0, 0);
        Handles held = new Handles(drop, grid);
        Point place =
                new Point(held.tidy(drop.centre().x()), held.tidy(drop.centre().y()));
        shapes.add(new Shape.Circle(place, held.tidy(usualRadius()), null));
        try {
            session.change(scenario().withShapes(shapes), "A drop is added");
            selected.set(shapes.size() - 1);
        } catch (BadInput tooMany) {
            session.notices().error(tooMany);
        }
    }

    Optional<Handles> selection() {
        int index = selected.get();
        return index == NONE || index >= scenario().shapes().size()
                ? Optional.empty()
                : Optional.of(
                        new Handles(scenario().shapes().get(index), scenario().grid()));
    }

    /** Selects the shape at this point, or none. */
    void selectAt(Point point) {
        selected.set(indexAt(point));
    }

    boolean hasShapeAt(Point point) {
        return indexAt(point) != NONE;
    }

    /** Puts this in the selected shape's place, as part of a drag. */
    void dragTo(Shape shape) {
        if (selection().isPresent()) {
            List<Shape> shapes = new ArrayList<>(scenario().shapes());
            shapes.set(selected.get(), shape);
            session.drag(scenario().withShapes(shapes));
        }
    }

    /** The last shape lies on top. */
    private int indexAt(Point point) {
        List<Shape> shapes = scenario().shapes();
        int index = shapes.size() - 1;
        while (index >= 0 && shapes.get(index).distance(scenario().grid(), point.x(), point.y()) > 0) {
            index--;
        }
        return index;
    }

    private double usualRadius() {
        Grid grid = scenario().grid();
        return scenario().shapes().stream()
                .flatMap(shape -> shape.given(Shape.RADIUS).stream())
                .min(Double::compare)
                .orElse(Math.min(grid.width(), grid.height()) / 8);
    }

    private Point roomiestPlace() {
        Grid grid = scenario().grid();
        Point best = Point.ZERO;
        double mostRoom = Double.NEGATIVE_INFINITY;
        for (int j = 1; j < PLACES_A_SIDE; j++) {
            for (int i = 1; i < PLACES_A_SIDE; i++) {
                double across = grid.width() * i / PLACES_A_SIDE;
                double up = grid.height() * j / PLACES_A_SIDE;
                Point place = new Point(grid.x0() + across, grid.y0() + up);
                double room = Math.min(Math.min(across, grid.width() - across), Math.min(up, grid.height() - up));
                for (Shape shape : scenario().shapes()) {
                    room = Math.min(room, shape.distance(grid, place.x(), place.y()));
                }
                if (room > mostRoom) {
                    mostRoom = room;
                    best = place;
                }
            }
        }
        return best;
    }

    private Scenario scenario() {
        return session.scenario().getValue();
    }
}
