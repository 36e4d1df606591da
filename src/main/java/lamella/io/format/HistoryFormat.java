package lamella.io.format;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lamella.simulation.Column;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;
import lamella.simulation.Measurements.Event;

/**
 * The measurements in a checkpoint, bit for bit: the names of a frame's columns and of a body's, and then for each frame
 * its values, its bodies' values and the events that are new in it. A column that a file lacks reads as NaN.
 */
final class HistoryFormat {
    /** Version 1 names no columns. It has these, with a body's number as an int and a flag before the film's. */
    private static final List<String> FRAME_1 = List.of("time", "area_drift", "max_speed", "max_divergence");

    private static final List<String> BODY_1 = List.of("x", "y", "u", "v", "area", "circularity", "deformation");
    private static final List<String> FILM_1 = List.of("min_gap", "film_x", "film_y", "film_pressure");

    private HistoryFormat() {}

    static void write(List<Measurements> history, DataOutput out) throws IOException {
        writeNames(Measurements.STORED, out);
        writeNames(Body.COLUMNS, out);
        out.writeInt(history.size());
        int earlierEvents = 0;
        for (Measurements now : history) {
            writeRow(Measurements.STORED, now, out);
            out.writeInt(now.bodies().size());
            for (Body body : now.bodies()) {
                writeRow(Body.COLUMNS, body, out);
            }
            out.writeInt(now.events().size() - earlierEvents);
            for (Event event : now.events().subList(earlierEvents, now.events().size())) {
                out.writeDouble(event.time());
                out.writeUTF(event.kind().name());
            }
            earlierEvents = now.events().size();
        }
    }

    static List<Measurements> read(DataInput in, int version) throws IOException {
        List<String> frameNames = version == 1 ? FRAME_1 : readNames(in);
        List<String> bodyNames = version == 1 ? BODY_1 : readNames(in);
        List<Measurements> history = new ArrayList<>();
        List<Event> events = List.of();
        for (int frames = in.readInt(); frames > 0; frames--) {
            Row frame = new Row(new HashMap<>()).read(frameNames, in);
            List<Body> bodies = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                Row body = new Row(new HashMap<>(version == 1 ? Map.of("body", (double) in.readInt()) : Map.of()));
                bodies.add(Body.of(body.read(bodyNames, in)));
            }
            if (version == 1 && in.readBoolean()) {
                frame.read(FILM_1, in);
            }
            events = withNewEvents(events, in);
            history.add(Measurements.of(frame, bodies, events));
        }
        return history;
    }

    private record Row(Map<String, Double> values) implements ToDoubleFunction<String> {
        Row read(List<String> names, DataInput in) throws IOException {
            for (String name : names) {
                values.put(name, in.readDouble());
            }
            return this;
        }

        @Override
        public double applyAsDouble(String name) {
            return values.getOrDefault(name, Double.NaN);
        }
    }

    private static <R> void writeNames(List<Column<R>> columns, DataOutput out) throws IOException {
        out.writeUTF(String.join(",", columns.stream().map(Column::name).toList()));
    }

    private static List<String> readNames(DataInput in) throws IOException {
        return List.of(in.readUTF().split(",", -1));
    }

    private static <R> void writeRow(List<Column<R>> columns, R row, DataOutput out) throws IOException {
        for (Column<R> column : columns) {
            out.writeDouble(column.valueOf(row));
        }
    }

    /** Frames without a new event share one list. */
    private static List<Event> withNewEvents(List<Event> earlier, DataInput in) throws IOException {
        int count = in.readInt();
        if (count == 0) {
            return earlier;
        }
        List<Event> events = new ArrayList<>(earlier);
        for (int n = 0; n < count; n++) {
            events.add(new Event(in.readDouble(), Event.Kind.valueOf(in.readUTF())));
        }
        return List.copyOf(events);
    }
}
