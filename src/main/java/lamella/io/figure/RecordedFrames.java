package lamella.io.figure;

import java.util.List;
import java.util.Optional;
import lamella.curvature.Scheme;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;

/** What a run has kept, so that an export need not compute it again. It is asked from a background thread. */
public interface RecordedFrames {
    RecordedFrames NONE = new RecordedFrames() {};

    /** The frame at exactly this time, if it was kept. */
    default Optional<Frame> frame(Scheme scheme, double time) {
        return Optional.empty();
    }

    /** From the start, oldest first. */
    default List<Measurements> measurements(Scheme scheme) {
        return List.of();
    }
}
