package lamella.ui.run;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lamella.curvature.Scheme;
import lamella.simulation.Frame;

/** The frames of all schemes at one simulated time. A scheme that is still catching up has none. */
public record FrameSet(int number, double time, Map<Scheme, Frame> frames) {
    public FrameSet {
        frames = Map.copyOf(frames);
    }

    Optional<Frame> frame(Scheme scheme) {
        return Optional.ofNullable(frames.get(scheme));
    }

    /** The frames of those of these schemes that have one, in their order. */
    public List<Frame> framesOf(Collection<Scheme> schemes) {
        return schemes.stream().map(frames::get).filter(Objects::nonNull).toList();
    }
}
