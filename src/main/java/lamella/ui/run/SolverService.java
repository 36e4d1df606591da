package lamella.ui.run;

import java.util.Objects;
import java.util.concurrent.ExecutorService;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** Computes one run at a time. There is one thread, so a run has freed its memory before the next one starts. */
public final class SolverService extends Service<Void> implements AutoCloseable {
    private final ExecutorService thread = Threads.thread("solver");
    private @Nullable Run run;

    public SolverService() {
        setExecutor(thread);
    }

    /** Cancels the present run and starts this one. */
    public void solve(Run next) {
        if (run != null) {
            run.end();
        }
        run = next;
        restart();
    }

    @Override
    protected Task<Void> createTask() {
        Run served = Objects.requireNonNull(run);
        return new Task<>() {
            @Override
            protected @Nullable Void call() {
                RunLoop.serve(served, Runtime.getRuntime().availableProcessors());
                return null;
            }
        };
    }

    /** The solver first finishes its frame if a checkpoint is waiting for that. */
    @Override
    public void close() {
        if (run == null) {
            thread.shutdownNow();
        } else {
            run.whenAnswered(thread::shutdownNow);
        }
    }
}
