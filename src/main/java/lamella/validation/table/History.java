package lamella.validation.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.grid.Point;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;

/** A run's measurements at every frame. */
public record History(List<Measurements> frames) {
    public Measurements last() {
        return frames.get(frames.size() - 1);
    }

    /** The first body at the end. */
    public Body lastBody() {
        return last().bodies().get(0);
    }

    /** The frame that is nearest to a time. */
    public Measurements at(double time) {
        return Collections.min(frames, Comparator.comparingDouble(frame -> Math.abs(frame.time() - time)));
    }

    public List<Point> series(ToDoubleFunction<Measurements> reading) {
        return frames.stream()
                .map(frame -> new Point(frame.time(), reading.applyAsDouble(frame)))
                .toList();
    }

    /** Of the first body. */
    public List<Point> ofBody(ToDoubleFunction<Body> reading) {
        return series(frame -> reading.applyAsDouble(frame.bodies().get(0)));
    }

    /** Over all frames and bodies. */
    public double greatest(ToDoubleFunction<Body> reading) {
        return frames.stream()
                .flatMap(frame -> frame.bodies().stream())
                .mapToDouble(reading)
                .max()
                .orElseThrow();
    }

    /** The drift of greatest size, with its sign. */
    public double drift() {
        return Collections.max(frames, Comparator.comparingDouble(frame -> Math.abs(frame.areaDrift())))
                .areaDrift();
    }

    /** The row that every run of the conservative method has. */
    public Check conserves(String quantity) {
        return Check.small(quantity, drift(), 1e-4);
    }
}
