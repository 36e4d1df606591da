package lamella.io.figure;

import java.util.List;
import java.util.Optional;
import lamella.io.Variant;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;

/** What a run has kept, so that an export need not compute it again. It is asked from a background thread. */
public interface RecordedFrames {
    RecordedFrames NONE = new RecordedFrames() {};

    /** The frame at exactly this time, if it was kept. */
    default Optional<Frame> frame(Variant variant, double time) {
        return Optional.empty();
    }

    /** From the start, oldest first. */
    default List<Measurements> measurements(Variant variant) {
        return List.of();
    }
}
