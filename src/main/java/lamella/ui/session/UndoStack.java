package lamella.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import lamella.scenario.Scenario;

/** The earlier and the undone versions of the case. */
public final class UndoStack {
    private static final int MOST_STEPS = 200;

    private final Deque<Scenario> past = new ArrayDeque<>();
    private final Deque<Scenario> undone = new ArrayDeque<>();
    private final BooleanProperty noUndo = new SimpleBooleanProperty(true);
    private final BooleanProperty noRedo = new SimpleBooleanProperty(true);

    public ObservableValue<Boolean> nothingToUndo() {
        return noUndo;
    }

    public ObservableValue<Boolean> nothingToRedo() {
        return noRedo;
    }

    void remember(Scenario replaced) {
        past.push(replaced);
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        undone.clear();
        update();
    }

    Optional<Scenario> undo(Scenario present) {
        return shift(past, undone, present);
    }

    Optional<Scenario> redo(Scenario present) {
        return shift(undone, past, present);
    }

    void clear() {
        past.clear();
        undone.clear();
        update();
    }

    private Optional<Scenario> shift(Deque<Scenario> from, Deque<Scenario> to, Scenario present) {
        Optional<Scenario> found = Optional.ofNullable(from.poll());
        if (found.isPresent()) {
            to.push(present);
            update();
        }
        return found;
    }

    private void update() {
        noUndo.set(past.isEmpty());
        noRedo.set(undone.isEmpty());
    }
}
