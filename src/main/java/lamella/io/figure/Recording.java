package lamella.io.figure;

import java.util.List;
import java.util.Optional;
import lamella.curvature.Scheme;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;

/** What a run has kept, so that an export need not compute it again. It is asked from a background thread. */
public interface Recording {
    Recording NONE = new Recording() {
        @Override
        public Optional<Frame> frame(Scheme scheme, double time) {
            return Optional.empty();
        }

        @Override
        public List<Measurements> measurements(Scheme scheme) {
            return List.of();
        }
    };

    /** The frame at exactly this time, if it was kept. */
    Optional<Frame> frame(Scheme scheme, double time);

    /** From the start, oldest first. */
    List<Measurements> measurements(Scheme scheme);
}
