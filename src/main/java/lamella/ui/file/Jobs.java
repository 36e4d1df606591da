package lamella.ui.file;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import lamella.ui.run.Background;
import lamella.ui.session.Notices;

/** Reads and writes files off the FX thread, one job after another. A failure becomes a notice and nothing more. */
public final class Jobs implements AutoCloseable {
    private static final int SECONDS_TO_FINISH = 30;

    private final ExecutorService thread = Background.thread("files");
    private final StringProperty current = new SimpleStringProperty("");
    private final Notices notices;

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
                return work.call();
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

    /** After {@link #close}, and not on the FX thread: gives a save that is under way time to finish. */
    public void awaitEnd() throws InterruptedException {
        thread.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
    }
}
