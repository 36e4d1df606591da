package lamella.ui.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lamella.curvature.Scheme;
import lamella.io.figure.RecordedFrames;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import org.jspecify.annotations.Nullable;

/**
 * The frames and measurements of a run, within a memory budget. The solver writes it, and any thread may read it.
 *
 * <p>When the budget is full, every second frame is dropped, so the rest stay evenly spread over the run. The first and the
 * newest always stay. Measurements are kept apart from frames, and outlast them.
 */
public final class History implements RecordedFrames {
    private static final long MOST_BYTES = 512L << 20;

    private final long budget;
    private final NavigableMap<Integer, FrameSet> frameSets = new TreeMap<>();
    private final MeasurementLog log;
    private long frameBytes;
    private int stride = 1;

    History(long budget) {
        this.budget = budget;
        log = new MeasurementLog(budget / 2);
    }

    /** 512 MiB, or a quarter of the heap if that is less. */
    static long budget() {
        return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4);
    }

    /** The last frame set kept at or before this frame, or else the first. Empty until the run has started. */
    public synchronized Optional<FrameSet> at(int number) {
        return valueOf(frameSets.floorEntry(number)).or(() -> valueOf(frameSets.firstEntry()));
    }

    public synchronized Optional<FrameSet> after(int number) {
        return valueOf(frameSets.higherEntry(number));
    }

    @Override
    public synchronized Optional<Frame> frame(Scheme scheme, double time) {
        return frameSets.values().stream()
                .filter(frameSet -> frameSet.time() == time)
                .findFirst()
                .flatMap(frameSet -> frameSet.frame(scheme));
    }

    /** The frames kept of a scheme, oldest first. */
    public synchronized List<Frame> frames(Scheme scheme) {
        return frameSets.values().stream()
                .flatMap(frameSet -> frameSet.frame(scheme).stream())
                .toList();
    }

    @Override
    public synchronized List<Measurements> measurements(Scheme scheme) {
        return log.rows(scheme);
    }

    /** Every merge and split of a scheme so far. */
    public synchronized List<Measurements.Event> events(Scheme scheme) {
        return log.events(scheme);
    }

    /** Whether no row of measurements has had to go. */
    public synchronized boolean hasEveryRow() {
        return log.isComplete();
    }

    synchronized long bytes() {
        return frameBytes + log.bytes();
    }

    /** Adds the newest frame of each scheme. */
    synchronized void add(List<Frame> frames) {
        Map<Scheme, Frame> byScheme = new EnumMap<>(Scheme.class);
        for (Frame frame : frames) {
            byScheme.put(frame.scheme(), frame);
            log.add(frame.scheme(), frame.measurements());
        }
        Integer previous = frameSets.isEmpty() ? null : frameSets.lastKey();
        Frame any = frames.get(0);
        put(new FrameSet(any.progress().frame(), any.time(), byScheme));
        if (previous != null && isSpare(previous)) {
            frameBytes -= bytesOf(frameSets.remove(previous));
        }
        keepWithinBudget();
    }

    /** Adds the past of a scheme that is catching up. The frame stays only if the others' frames of that time did. */
    synchronized void backfill(Frame frame) {
        log.add(frame.scheme(), frame.measurements());
        FrameSet frameSet = frameSets.get(frame.progress().frame());
        if (frameSet != null) {
            Map<Scheme, Frame> frames = editable(frameSet);
            frames.put(frame.scheme(), frame);
            put(new FrameSet(frameSet.number(), frameSet.time(), frames));
        }
        keepWithinBudget();
    }

    /** Adds measurements that have no frames: those from before a checkpoint. */
    synchronized void backfill(Scheme scheme, List<Measurements> rows) {
        rows.forEach(row -> log.add(scheme, row));
    }

    synchronized void forget(Scheme scheme) {
        log.forget(scheme);
        for (FrameSet frameSet : new ArrayList<>(frameSets.values())) {
            Map<Scheme, Frame> frames = editable(frameSet);
            frames.remove(scheme);
            put(new FrameSet(frameSet.number(), frameSet.time(), frames));
        }
    }

    private void put(FrameSet frameSet) {
        frameBytes += bytesOf(frameSet) - bytesOf(frameSets.put(frameSet.number(), frameSet));
    }

    private void keepWithinBudget() {
        while (bytes() > budget && frameSets.size() > 2) {
            stride *= 2;
            for (int number : List.copyOf(frameSets.keySet())) {
                if (isSpare(number)) {
                    frameBytes -= bytesOf(frameSets.remove(number));
                }
            }
        }
    }

    private boolean isSpare(int number) {
        return number % stride != 0 && number != frameSets.firstKey() && number != frameSets.lastKey();
    }

    private static Map<Scheme, Frame> editable(FrameSet frameSet) {
        Map<Scheme, Frame> frames = new EnumMap<>(Scheme.class);
        frames.putAll(frameSet.frames());
        return frames;
    }

    private static long bytesOf(@Nullable FrameSet frameSet) {
        return frameSet == null
                ? 0
                : frameSet.frames().values().stream().mapToLong(Frame::bytes).sum();
    }

    private static Optional<FrameSet> valueOf(Map.@Nullable Entry<Integer, FrameSet> entry) {
        return Optional.ofNullable(entry).map(Map.Entry::getValue);
    }
}
