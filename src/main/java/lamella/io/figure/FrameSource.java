package lamella.io.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lamella.io.Variant;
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
    private final Map<Variant, List<Measurements>> measured = new HashMap<>();
    private @Nullable Comparison solver;
    private List<Variant> solving = List.of();

    private record FrameKey(Variant variant, double time) {}

    public FrameSource(Scenario scenario, RecordedFrames recording, int threads) {
        this.scenario = scenario;
        this.recording = recording;
        this.threads = threads;
    }

    /** For each time, earliest first, a frame a variant. Frames at other times are forgotten. */
    List<List<Frame>> frames(List<Variant> variants, List<Double> times, ProgressListener monitor) {
        kept.keySet().removeIf(key -> !times.contains(key.time()));
        double last = times.get(times.size() - 1);
        List<List<Frame>> rows = new ArrayList<>();
        for (double time : times) {
            requireNotCancelled();
            List<Variant> missing = variants.stream()
                    .filter(variant -> find(variant, time).isEmpty())
                    .toList();
            if (!missing.isEmpty()) {
                compute(missing, time, last, monitor);
            }
            rows.add(variants.stream()
                    .map(variant -> find(variant, time).orElseThrow())
                    .toList());
        }
        return rows;
    }

    /** The variants' frames at a time if none needs computing, and else nothing. */
    List<Frame> held(List<Variant> variants, double time) {
        List<Frame> frames = variants.stream()
                .flatMap(variant -> find(variant, time).stream())
                .toList();
        return frames.size() == variants.size() ? frames : List.of();
    }

    /** For each variant, its measurements at the case's frames up to a time. */
    List<List<Measurements>> measurements(List<Variant> variants, double until, ProgressListener monitor) {
        double last = scenario.time().timeOf(scenario.time().frameAt(until));
        List<Variant> missing = variants.stream()
                .filter(variant -> history(variant, last).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            compute(missing, until, until, monitor);
        }
        return variants.stream()
                .map(variant -> history(variant, last).orElseThrow())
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
    private Optional<Frame> find(Variant variant, double time) {
        return Optional.ofNullable(kept.computeIfAbsent(
                new FrameKey(variant, time),
                key -> recording.frame(variant, time).orElse(null)));
    }

    private Optional<List<Measurements>> history(Variant variant, double last) {
        for (List<Measurements> rows :
                List.of(measured.getOrDefault(variant, List.of()), recording.measurements(variant))) {
            if (!rows.isEmpty()
                    && rows.get(0).time() == 0
                    && rows.get(rows.size() - 1).time() >= last) {
                return Optional.of(
                        rows.stream().filter(row -> row.time() <= last).toList());
            }
        }
        return Optional.empty();
    }

    private void compute(List<Variant> variants, double time, double goal, ProgressListener monitor) {
        try {
            int frame = scenario.time().frameAt(time);
            Comparison comparison = solverFor(variants, frame);
            while (comparison.frameNumber() < frame) {
                monitor.report(comparison.time() / goal, "t = " + Numbers.rounded(comparison.time(), 4) + " s");
                requireNotCancelled();
                comparison.advance();
                measure(comparison);
            }
            List<Frame> found = comparison.framesAt(time);
            for (int k = 0; k < found.size(); k++) {
                kept.put(new FrameKey(solving.get(k), time), found.get(k));
            }
        } catch (RuntimeException | Error stopped) {
            // A solver that was stopped in mid-frame, or ran out of memory there, cannot go on.
            close();
            throw stopped;
        }
    }

    private Comparison solverFor(List<Variant> variants, int frame) {
        if (solver == null || !solving.containsAll(variants) || solver.frameNumber() > frame) {
            close();
            solver = Comparison.start(
                    variants.stream().map(variant -> variant.applyTo(scenario)).toList(), threads);
            solving = variants;
            measure(solver);
        }
        return solver;
    }

    private void measure(Comparison comparison) {
        List<Frame> frames = comparison.frames();
        for (int k = 0; k < frames.size(); k++) {
            List<Measurements> rows = measured.computeIfAbsent(solving.get(k), variant -> new ArrayList<>());
            if (rows.size() == comparison.frameNumber()) {
                rows.add(frames.get(k).measurements());
            }
        }
    }
}
