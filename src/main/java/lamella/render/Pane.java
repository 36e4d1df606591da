package lamella.render;

import java.util.List;
import lamella.curvature.Inspection;
import lamella.render.style.ColourScale;
import lamella.simulation.Frame;
import org.jspecify.annotations.Nullable;

/**
 * All that one pane shows.
 *
 * @param frames one frame, or a frame a scheme if the view is an overlay
 * @param compared the frames of all panes, whose velocity arrows share a scale
 */
public record Pane(
        List<Frame> frames,
        View view,
        ColourScale scale,
        @Nullable Inspection inspection,
        List<Frame> compared) {

    public Pane {
        frames = List.copyOf(frames);
        compared = List.copyOf(compared);
    }

    /** A pane that stands alone. */
    public Pane(List<Frame> frames, View view, ColourScale scale, @Nullable Inspection inspection) {
        this(frames, view, scale, inspection, frames);
    }

    public Frame frame() {
        return frames.get(0);
    }
}
