package lamella.ui.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamella.io.Variant;
import lamella.simulation.Frame;

/** The frames of all panes at one simulated time. A pane that is still catching up has none. */
public record FrameSet(int number, double time, Map<Variant, Frame> frames) {
    public FrameSet {
        frames = Map.copyOf(frames);
    }

    /** Those of these variants that have a frame, in their order. */
    public Map<Variant, Frame> framesOf(List<Variant> variants) {
        Map<Variant, Frame> found = new LinkedHashMap<>();
        variants.forEach(variant -> found.computeIfAbsent(variant, frames::get));
        return found;
    }

    FrameSet with(Variant variant, Frame frame) {
        Map<Variant, Frame> more = new HashMap<>(frames);
        more.put(variant, frame);
        return new FrameSet(number, time, more);
    }
}
