package lamella.io.format;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import lamella.grid.Point;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;
import lamella.simulation.Measurements.Event;
import lamella.simulation.Measurements.Film;

/** The measurements in a checkpoint, bit for bit. Each frame stores only the events that are new in it. */
final class HistoryFormat {
    private HistoryFormat() {}

    static void write(List<Measurements> history, DataOutput out) throws IOException {
        out.writeInt(history.size());
        int earlierEvents = 0;
        for (Measurements now : history) {
            write(out, now.time(), now.areaDrift(), now.maxSpeed(), now.maxDivergence());
            out.writeInt(now.bodies().size());
            for (Body body : now.bodies()) {
                out.writeInt(body.id());
                write(out, body.centroid().x(), body.centroid().y());
                write(out, body.velocity().x(), body.velocity().y());
                write(out, body.area(), body.circularity(), body.deformation());
            }
            Film film = now.film();
            out.writeBoolean(film != null);
            if (film != null) {
                write(out, film.gap(), film.middle().x(), film.middle().y());
                write(out, film.pressure().orElse(Double.NaN));
            }
            out.writeInt(now.events().size() - earlierEvents);
            for (Event event : now.events().subList(earlierEvents, now.events().size())) {
                out.writeDouble(event.time());
                out.writeUTF(event.kind().name());
            }
            earlierEvents = now.events().size();
        }
    }

    static List<Measurements> read(DataInput in) throws IOException {
        List<Measurements> history = new ArrayList<>();
        List<Event> events = List.of();
        for (int left = in.readInt(); left > 0; left--) {
            double time = in.readDouble();
            double areaDrift = in.readDouble();
            double maxSpeed = in.readDouble();
            double maxDivergence = in.readDouble();
            List<Body> bodies = readBodies(in);
            Film film = in.readBoolean() ? new Film(in.readDouble(), readPoint(in), readOptional(in)) : null;
            events = withNewEvents(events, in);
            history.add(new Measurements(time, bodies, film, areaDrift, maxSpeed, maxDivergence, events));
        }
        return history;
    }

    private static List<Body> readBodies(DataInput in) throws IOException {
        List<Body> bodies = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            bodies.add(new Body(
                    in.readInt(), readPoint(in), readPoint(in), in.readDouble(), in.readDouble(), in.readDouble()));
        }
        return bodies;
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

    private static Point readPoint(DataInput in) throws IOException {
        return new Point(in.readDouble(), in.readDouble());
    }

    private static OptionalDouble readOptional(DataInput in) throws IOException {
        double value = in.readDouble();
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static void write(DataOutput out, double... values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }
}
