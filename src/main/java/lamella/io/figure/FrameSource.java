package lamella.io.figure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lamella.curvature.Scheme;
import lamella.scenario.Scenario;
import lamella.scenario.value.Numbers;
import lamella.simulation.Comparison;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import org.jspecify.annotations.Nullable;

/**
 * The frames and measurements of one case: from a recording, from the last figure, or else computed. The solver is
 * kept, so that a later time goes on from an earlier one. Use from one thread at a time.
 */
public final class FrameSource implements AutoCloseable {
    private final Scenario scenario;
    private final RecordedFrames recording;
    private final int threads;
    private final Map<FrameKey, Frame> kept = new HashMap<>();
    private final Map<Scheme, List<Measurements>> measured = new EnumMap<>(Scheme.class);
    private @Nullable Comparison solver;

    private record FrameKey(Scheme scheme, double time) {}

    public FrameSource(Scenario scenario, RecordedFrames recording, int threads) {
        this.scenario = scenario;
        this.recording = recording;
        this.threads = threads;
    }

    /** For each time, earliest first, a frame a scheme. Frames at other times are forgotten. */
    List<List<Frame>> frames(List<Scheme> schemes, List<Double> times, ProgressListener monitor) {
        kept.keySet().removeIf(key -> !times.contains(key.time()));
        double last = times.get(times.size() - 1);
        List<List<Frame>> rows = new ArrayList<>();
        for (double time : times) {
            requireNotCancelled();
            List<Scheme> missing = schemes.stream()
                    .filter(scheme -> find(scheme, time).isEmpty())
                    .toList();
            if (!missing.isEmpty()) {
                compute(missing, time, last, monitor);
            }
            rows.add(schemes.stream()
                    .map(scheme -> find(scheme, time).orElseThrow())
                    .toList());
        }
        return rows;
    }

    /** For each scheme, its measurements at the case's frames up to a time. */
    List<List<Measurements>> measurements(List<Scheme> schemes, double until, ProgressListener monitor) {
        double last = scenario.time().timeOf(scenario.time().frameAt(until));
        List<Scheme> missing = schemes.stream()
                .filter(scheme -> history(scheme, last).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            compute(missing, until, until, monitor);
        }
        return schemes.stream()
                .map(scheme -> history(scheme, last).orElseThrow())
                .toList();
    }

    @Override
    public void close() {
        if (solver != null) {
            solver.close();
            solver = null;
        }
    }

    static void requireNotCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** A recorded frame is kept too, since the recording may drop it at any moment. */
    private Optional<Frame> find(Scheme scheme, double time) {
        return Optional.ofNullable(kept.computeIfAbsent(
                new FrameKey(scheme, time), key -> recording.frame(scheme, time).orElse(null)));
    }

    private Optional<List<Measurements>> history(Scheme scheme, double last) {
        for (List<Measurements> rows :
                List.of(measured.getOrDefault(scheme, List.of()), recording.measurements(scheme))) {
            if (!rows.isEmpty()
                    && rows.get(0).time() == 0
                    && rows.get(rows.size() - 1).time() >= last) {
                return Optional.of(
                        rows.stream().filter(row -> row.time() <= last).toList());
            }
        }
        return Optional.empty();
    }

    private void compute(List<Scheme> schemes, double time, double goal, ProgressListener monitor) {
        try {
            int frame = scenario.time().frameAt(time);
            Comparison comparison = solverFor(schemes, frame);
            while (comparison.frameNumber() < frame) {
                monitor.report(comparison.time() / goal, "t = " + Numbers.rounded(comparison.time(), 4) + " s");
                requireNotCancelled();
                comparison.advance();
                measure(comparison);
            }
            comparison.framesAt(time).forEach(found -> kept.put(new FrameKey(found.scheme(), time), found));
        } catch (RuntimeException | Error stopped) {
            // A solver that was stopped in mid-frame, or ran out of memory there, cannot go on.
            close();
            throw stopped;
        }
    }

    private Comparison solverFor(List<Scheme> schemes, int frame) {
        if (solver == null || !solver.schemes().containsAll(schemes) || solver.frameNumber() > frame) {
            close();
            solver = Comparison.start(scenario, schemes, threads);
            measure(solver);
        }
        return solver;
    }

    private void measure(Comparison comparison) {
        for (Frame frame : comparison.frames()) {
            List<Measurements> rows = measured.computeIfAbsent(frame.scheme(), scheme -> new ArrayList<>());
            if (rows.size() == comparison.frameNumber()) {
                rows.add(frame.measurements());
            }
        }
    }
}
