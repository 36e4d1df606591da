package lamella.ui.run;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import lamella.curvature.Scheme;
import lamella.io.format.Checkpoint;
import lamella.scenario.Scenario;

/**
 * Commands from the UI thread, read by the solver thread, and the solver's latest status. Neither thread blocks.
 *
 * <p>A restart makes a new run, so nothing that the old solver still writes can reach the screen.
 */
public final class Run {
    private final List<Checkpoint> origin;
    private final History history;
    private final Queue<CompletableFuture<List<Checkpoint>>> requests = new ConcurrentLinkedQueue<>();
    private final Semaphore commands = new Semaphore(0);
    private volatile Scenario scenario;
    private volatile List<Scheme> schemes;
    private volatile Status status = Status.STARTING;
    private volatile int target;
    private volatile boolean over;

    /** A run from these checkpoints, all of one time; or from the start, if there are none. */
    public Run(Scenario scenario, List<Scheme> schemes, List<Checkpoint> origin) {
        this(scenario, schemes, origin, History.budget());
    }

    Run(Scenario scenario, List<Scheme> schemes, List<Checkpoint> origin, long budget) {
        this.scenario = scenario;
        this.schemes = List.copyOf(schemes);
        this.origin = List.copyOf(origin);
        history = new History(budget);
    }

    public Scenario scenario() {
        return scenario;
    }

    public History history() {
        return history;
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

    /** Has new schemes catch up, and drops those no longer named. */
    public void compare(List<Scheme> wanted) {
        schemes = List.copyOf(wanted);
        commands.release();
    }

    /** Goes on under a scenario that differs only by a later end. */
    public void extend(Scenario longer) {
        scenario = longer;
        commands.release();
    }

    /** A checkpoint of each scheme that has reached the newest frame. It is cancelled if the run is over first. */
    public CompletableFuture<List<Checkpoint>> checkpoints() {
        CompletableFuture<List<Checkpoint>> request = new CompletableFuture<>();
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

    List<Scheme> schemes() {
        return schemes;
    }

    int target() {
        return target;
    }

    Queue<CompletableFuture<List<Checkpoint>>> requests() {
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
