package lamella.ui.run;

import java.util.Map;
import lamella.io.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A run's progress, as last published by the solver thread.
 *
 * @param newest the latest frames; null until the run has started
 * @param catchingUp how far each variant switched on mid-run has come, from 0 to 1
 * @param wallSeconds spent on computing, without pauses
 * @param failure why the run cannot go on, in words for users
 */
public record Status(
        @Nullable FrameSet newest,
        Map<Variant, Double> catchingUp,
        double wallSeconds,
        @Nullable String failure) {
    public static final Status STARTING = new Status(null, Map.of(), 0, null);

    public Status {
        catchingUp = Map.copyOf(catchingUp);
    }

    public boolean isStarting() {
        return newest == null && failure == null;
    }

    public int newestNumber() {
        return newest == null ? 0 : newest.number();
    }

    public double newestTime() {
        return newest == null ? 0 : newest.time();
    }
}
