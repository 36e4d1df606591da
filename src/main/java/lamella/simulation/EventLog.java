package lamella.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import lamella.marker.MovingInterface;
import lamella.simulation.Measurements.Event;

/**
 * The merges and splits of a run. A neck of one node may open and close from step to step, so a change that undoes the
 * last one is held back for a few steps, and dropped if it is undone in turn.
 */
final class EventLog {
    private static final int SETTLING_STEPS = 12;

    private final List<Event> events = new ArrayList<>();
    private long settledAt;
    private boolean holding;

    void restore(SimulationState state) {
        double[] changes = state.array("events");
        for (int k = 0; k + 1 < changes.length; k += 2) {
            events.add(new Event(changes[k], changes[k + 1] < 0 ? Event.Kind.MERGE : Event.Kind.SPLIT));
        }
        settledAt = (long) state.arrayOr("events_settled_at", 0)[0];
        holding = state.arrayOr("event_held", 0)[0] != 0 && !events.isEmpty();
    }

    void save(Map<String, double[]> arrays) {
        arrays.put(
                "events",
                events.stream()
                        .flatMapToDouble(
                                event -> DoubleStream.of(event.time(), event.kind() == Event.Kind.MERGE ? -1 : 1))
                        .toArray());
        arrays.put("events_settled_at", new double[] {(double) settledAt});
        arrays.put("event_held", new double[] {holding ? 1 : 0});
    }

    List<Event> events() {
        return events;
    }

    /** Notes what a move did, and tells {@code byGrid} of each event that the grid decided. */
    void record(MovingInterface.Changes changes, double time, long step, Consumer<Event.Kind> byGrid) {
        if (holding && (step >= settledAt || changes.ruptured())) {
            add(lastKind() == Event.Kind.MERGE ? Event.Kind.SPLIT : Event.Kind.MERGE, time, step);
            byGrid.accept(lastKind());
        }
        if (changes.merged() && !changes.ruptured() && note(Event.Kind.MERGE, time, step)) {
            byGrid.accept(Event.Kind.MERGE);
        }
        if (changes.ruptured()) {
            add(Event.Kind.MERGE, time, step);
        }
        if (changes.split() && note(Event.Kind.SPLIT, time, step)) {
            byGrid.accept(Event.Kind.SPLIT);
        }
    }

    /** Whether it counts as an event now. */
    private boolean note(Event.Kind kind, double time, long step) {
        if (step < settledAt && !events.isEmpty() && (holding || kind != lastKind())) {
            holding = kind != lastKind();
            settledAt = step + SETTLING_STEPS;
            return false;
        }
        add(kind, time, step);
        return true;
    }

    private void add(Event.Kind kind, double time, long step) {
        events.add(new Event(time, kind));
        settledAt = step + SETTLING_STEPS;
        holding = false;
    }

    private Event.Kind lastKind() {
        return events.get(events.size() - 1).kind();
    }
}
