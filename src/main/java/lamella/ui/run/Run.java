package lamella.ui.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import lamella.io.Variant;
import lamella.io.figure.RecordedFrames;
import lamella.io.format.Checkpoint;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;

/**
 * Commands from the UI thread, read by the solver thread, and the solver's latest status. Neither thread blocks.
 *
 * <p>A restart makes a new run, so nothing that the old solver still writes can reach the screen.
 */
public final class Run {
    private final List<Checkpoint> origin;
    private final List<Variant> firstVariants;
    private final History history;
    private final Queue<CompletableFuture<Map<Variant, Checkpoint>>> requests = new ConcurrentLinkedQueue<>();
    private final Semaphore commands = new Semaphore(0);
    private volatile Scenario scenario;
    private volatile List<Variant> variants;
    private volatile Status status = Status.STARTING;
    private volatile int target;
    private volatile boolean over;

    /** A run from these checkpoints, one for each variant and all of one time; or from the start, if there are none. */
    public Run(Scenario scenario, List<Variant> variants, List<Checkpoint> origin) {
        this(scenario, variants, origin, History.budget());
    }

    Run(Scenario scenario, List<Variant> variants, List<Checkpoint> origin, long budget) {
        this.scenario = scenario;
        this.variants = List.copyOf(variants);
        firstVariants = this.variants;
        this.origin = List.copyOf(origin);
        history = new History(budget);
    }

    public Scenario scenario() {
        return scenario;
    }

    public History history() {
        return history;
    }

    /** What exports may take from the panes that are switched on. */
    public RecordedFrames recorded() {
        return new RecordedFrames() {
            @Override
            public Optional<Frame> frame(Variant variant, double time) {
                return history.frames(variant).stream()
                        .filter(frame -> frame.time() == time)
                        .findFirst();
            }

            @Override
            public List<Measurements> measurements(Variant variant) {
                return history.measurements(variant);
            }
        };
    }

    public Status status() {
        return status;
    }

    /** Has the solver go as far as this frame, and wait there. */
    public void computeTo(int frame) {
        if (frame != target) {
            target = frame;
            commands.release();
        }
    }

    /** Has these variants catch up. Those no longer named are paused, and go on from there if they are named again. */
    public void compare(List<Variant> wanted) {
        variants = List.copyOf(wanted);
        commands.release();
    }

    /** Goes on under a scenario that differs only by a later end. */
    public void extend(Scenario longer) {
        scenario = longer;
        commands.release();
    }

    /** A checkpoint of each variant that has reached the newest frame. It is cancelled if the run is over first. */
    public CompletableFuture<Map<Variant, Checkpoint>> checkpoints() {
        CompletableFuture<Map<Variant, Checkpoint>> request = new CompletableFuture<>();
        requests.add(request);
        commands.release();
        if (over) {
            request.cancel(false);
        }
        return request;
    }

    /** Acts once the checkpoints asked for so far have been taken or cancelled. */
    void whenAnswered(Runnable action) {
        var unused = CompletableFuture.allOf(requests.toArray(CompletableFuture<?>[]::new))
                .whenComplete((none, cancelled) -> action.run());
    }

    List<Checkpoint> origin() {
        return origin;
    }

    List<Variant> firstVariants() {
        return firstVariants;
    }

    List<Variant> variants() {
        return variants;
    }

    int target() {
        return target;
    }

    Queue<CompletableFuture<Map<Variant, Checkpoint>>> requests() {
        return requests;
    }

    void publish(Status newest) {
        status = newest;
    }

    void awaitCommand() throws InterruptedException {
        commands.acquire();
        commands.drainPermits();
    }

    void end() {
        over = true;
        requests.forEach(request -> request.cancel(false));
    }
}
