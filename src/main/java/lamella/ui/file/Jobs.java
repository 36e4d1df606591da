package lamella.ui.file;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import lamella.ui.run.Threads;
import lamella.ui.session.Notices;
import org.jspecify.annotations.Nullable;

/** Reads and writes files off the FX thread, one job after another. A failure becomes a notice and nothing more. */
public final class Jobs implements AutoCloseable {

    private final ExecutorService thread = Threads.thread("files");
    private final StringProperty current = new SimpleStringProperty("");
    private final Notices notices;
    private volatile @Nullable RuntimeException lateFailure;

    public Jobs(Notices notices) {
        this.notices = notices;
    }

    /** What is being done; empty if nothing. */
    public ObservableValue<String> current() {
        return current;
    }

    /** Does the work in the background, and hands its result over on the FX thread. */
    public <T> void start(String doing, Callable<T> work, Consumer<T> done) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() throws Exception {
                try {
                    return work.call();
                } catch (RuntimeException failure) {
                    if (thread.isShutdown()) {
                        lateFailure = failure;
                    }
                    throw failure;
                }
            }
        };
        task.setOnRunning(event -> current.set(doing + "…"));
        task.setOnFailed(event -> {
            current.set("");
            notices.error(task.getException());
        });
        task.setOnSucceeded(event -> {
            current.set("");
            if (!thread.isShutdown()) {
                done.accept(task.getValue());
            }
        });
        thread.execute(task);
    }

    /** Takes no new job. Those that the user has asked for go on. */
    @Override
    public void close() {
        thread.shutdown();
    }

    /** After {@link #close}, and not on the FX thread: waits for the jobs, and throws a failure that came too late for the window to show. */
    public void awaitEnd() throws InterruptedException {
        thread.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        RuntimeException failure = lateFailure;
        if (failure != null) {
            throw failure;
        }
    }
}
