package lamella.ui.export;

import java.util.List;
import java.util.Optional;
import lamella.curvature.Scheme;
import lamella.io.figure.RecordedFrames;
import lamella.render.View;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;

/**
 * What the window showed when an export was asked for.
 *
 * @param scenario the case as it stands, which may end later than it did when the frames were made
 * @param shown a frame a pane, all at one time; at least one
 * @param recording what has been kept of the same run
 */
public record ExportSource(Scenario scenario, List<Frame> shown, View view, RecordedFrames recording) {
    public ExportSource {
        shown = List.copyOf(shown);
        scenario = scenario.withScheme(shown.get(0).scheme());
    }

    double time() {
        return shown.get(0).time();
    }

    List<Scheme> schemes() {
        return shown.stream().map(Frame::scheme).toList();
    }

    /** The recording, and the frames shown even if it has dropped them. */
    RecordedFrames known() {
        return new RecordedFrames() {
            @Override
            public Optional<Frame> frame(Scheme scheme, double time) {
                return shown.stream()
                        .filter(frame -> frame.scheme() == scheme && frame.time() == time)
                        .findFirst()
                        .or(() -> recording.frame(scheme, time));
            }

            @Override
            public List<Measurements> measurements(Scheme scheme) {
                return recording.measurements(scheme);
            }
        };
    }
}
