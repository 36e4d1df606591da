package lamella.ui.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import lamella.grid.Point;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.ui.form.NewDrop;
import lamella.ui.session.Session;

/** Selects, adds, replaces and deletes the shapes of a case that has not yet run. */
public final class ShapeEditor {
    private static final int NONE = -1;

    private final Session session;
    private final IntegerProperty selected = new SimpleIntegerProperty(NONE);

    public ShapeEditor(Session session) {
        this.session = session;
        session.loadedCase().subscribe((before, opened) -> selected.set(NONE));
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
        add(NewDrop.in(scenario()));
    }

    public void deleteSelected() {
        if (selected.get() != NONE) {
            List<Shape> shapes = new ArrayList<>(scenario().shapes());
            shapes.remove(selected.get());
            session.change(scenario().withShapes(shapes), "A shape is gone");
        }
    }

    void addDrop(Point centre) {
        add(NewDrop.at(scenario(), Nodes.unmirrored(scenario().grid(), centre)));
    }

    private void add(Shape drop) {
        List<Shape> shapes = new ArrayList<>(scenario().shapes());
        shapes.add(drop);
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
    private int indexAt(Point shown) {
        Point point = Nodes.unmirrored(scenario().grid(), shown);
        List<Shape> shapes = scenario().shapes();
        int index = shapes.size() - 1;
        while (index >= 0 && shapes.get(index).distance(scenario().grid(), point.x(), point.y()) > 0) {
            index--;
        }
        return index;
    }

    private Scenario scenario() {
        return session.scenario().getValue();
    }
}
