package lamella.ui.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lamella.curvature.Scheme;
import lamella.io.figure.Recording;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered of a run, within a budget of memory. The solver writes it, and any thread may read it.
 *
 * <p>When the budget is full, every second moment goes, so the rest stay evenly spread over the run. The first and the
 * newest always stay. Measurements are kept apart from frames, and outlast them.
 */
public final class History implements Recording {
    private static final long MOST_BYTES = 512L << 20;

    private final long budget;
    private final NavigableMap<Integer, Moment> moments = new TreeMap<>();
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

    /** The last moment kept at or before this frame, or else the first. Empty until the run has started. */
    public synchronized Optional<Moment> at(int number) {
        return momentOf(moments.floorEntry(number)).or(() -> momentOf(moments.firstEntry()));
    }

    public synchronized Optional<Moment> after(int number) {
        return momentOf(moments.higherEntry(number));
    }

    @Override
    public synchronized Optional<Frame> frame(Scheme scheme, double time) {
        return moments.values().stream()
                .filter(moment -> moment.time() == time)
                .findFirst()
                .flatMap(moment -> moment.frame(scheme));
    }

    /** The frames kept of a scheme, oldest first. */
    public synchronized List<Frame> frames(Scheme scheme) {
        return moments.values().stream()
                .flatMap(moment -> moment.frame(scheme).stream())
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

    /** Adds the newest moment, from a frame a scheme. */
    synchronized void add(List<Frame> frames) {
        Map<Scheme, Frame> byScheme = new EnumMap<>(Scheme.class);
        for (Frame frame : frames) {
            byScheme.put(frame.scheme(), frame);
            log.add(frame.scheme(), frame.measurements());
        }
        Integer previous = moments.isEmpty() ? null : moments.lastKey();
        Frame any = frames.get(0);
        put(new Moment(any.progress().frame(), any.time(), byScheme));
        if (previous != null && isSpare(previous)) {
            frameBytes -= bytesOf(moments.remove(previous));
        }
        keepWithinBudget();
    }

    /** Adds the past of a scheme that is catching up. The frame stays only if the others' frames of that time did. */
    synchronized void backfill(Frame frame) {
        log.add(frame.scheme(), frame.measurements());
        Moment moment = moments.get(frame.progress().frame());
        if (moment != null) {
            Map<Scheme, Frame> frames = editable(moment);
            frames.put(frame.scheme(), frame);
            put(new Moment(moment.number(), moment.time(), frames));
        }
        keepWithinBudget();
    }

    /** Adds measurements that have no frames: those from before a checkpoint. */
    synchronized void backfill(Scheme scheme, List<Measurements> rows) {
        rows.forEach(row -> log.add(scheme, row));
    }

    synchronized void forget(Scheme scheme) {
        log.forget(scheme);
        for (Moment moment : new ArrayList<>(moments.values())) {
            Map<Scheme, Frame> frames = editable(moment);
            frames.remove(scheme);
            put(new Moment(moment.number(), moment.time(), frames));
        }
    }

    private void put(Moment moment) {
        frameBytes += bytesOf(moment) - bytesOf(moments.put(moment.number(), moment));
    }

    private void keepWithinBudget() {
        while (bytes() > budget && moments.size() > 2) {
            stride *= 2;
            for (int number : List.copyOf(moments.keySet())) {
                if (isSpare(number)) {
                    frameBytes -= bytesOf(moments.remove(number));
                }
            }
        }
    }

    private boolean isSpare(int number) {
        return number % stride != 0 && number != moments.firstKey() && number != moments.lastKey();
    }

    private static Map<Scheme, Frame> editable(Moment moment) {
        Map<Scheme, Frame> frames = new EnumMap<>(Scheme.class);
        frames.putAll(moment.frames());
        return frames;
    }

    private static long bytesOf(@Nullable Moment moment) {
        return moment == null
                ? 0
                : moment.frames().values().stream().mapToLong(Frame::bytes).sum();
    }

    private static Optional<Moment> momentOf(Map.@Nullable Entry<Integer, Moment> entry) {
        return Optional.ofNullable(entry).map(Map.Entry::getValue);
    }
}
