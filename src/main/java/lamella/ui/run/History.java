package lamella.ui.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import lamella.io.Variant;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import org.jspecify.annotations.Nullable;

/**
 * The frames and measurements of a run, within a memory budget. The solver writes it, and any thread may read it.
 *
 * <p>When the budget is full, every second frame is dropped, so the rest stay evenly spread over the run. The first and the
 * newest always stay. Measurements are kept apart from frames, and outlast them.
 */
public final class History {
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

    /** The frames kept of a variant, oldest first. */
    public synchronized List<Frame> frames(Variant variant) {
        return frameSets.values().stream()
                .map(frameSet -> frameSet.frames().get(variant))
                .filter(Objects::nonNull)
                .toList();
    }

    public synchronized List<Measurements> measurements(Variant variant) {
        return log.rows(variant);
    }

    /** Every merge and split of a variant so far. */
    public synchronized List<Measurements.Event> events(Variant variant) {
        return log.events(variant);
    }

    /** Whether no row of measurements has had to go. */
    public synchronized boolean hasEveryRow() {
        return log.isComplete();
    }

    synchronized long bytes() {
        return frameBytes + log.bytes();
    }

    /** Adds the newest frame of each variant. */
    synchronized void add(List<Variant> variants, List<Frame> frames) {
        Map<Variant, Frame> byVariant = new HashMap<>();
        for (int k = 0; k < variants.size(); k++) {
            byVariant.put(variants.get(k), frames.get(k));
            log.add(variants.get(k), frames.get(k).measurements());
        }
        Integer previous = frameSets.isEmpty() ? null : frameSets.lastKey();
        Frame any = frames.get(0);
        put(new FrameSet(any.progress().frame(), any.time(), byVariant));
        if (previous != null && isSpare(previous)) {
            frameBytes -= bytesOf(frameSets.remove(previous));
        }
        keepWithinBudget();
    }

    /** Adds the past of a variant that is catching up. The frame stays only if the others' frames of that time did. */
    synchronized void backfill(Variant variant, Frame frame) {
        log.add(variant, frame.measurements());
        FrameSet frameSet = frameSets.get(frame.progress().frame());
        if (frameSet != null) {
            put(frameSet.with(variant, frame));
        }
        keepWithinBudget();
    }

    /** Adds measurements that have no frames: those from before a checkpoint. */
    synchronized void backfill(Variant variant, List<Measurements> rows) {
        rows.forEach(row -> log.add(variant, row));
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

    private static long bytesOf(@Nullable FrameSet frameSet) {
        return frameSet == null
                ? 0
                : frameSet.frames().values().stream().mapToLong(Frame::bytes).sum();
    }

    private static Optional<FrameSet> valueOf(Map.@Nullable Entry<Integer, FrameSet> entry) {
        return Optional.ofNullable(entry).map(Map.Entry::getValue);
    }
}
