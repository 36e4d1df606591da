package lamella.ui.pane;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Merges repaints: one job at a time runs on the painter's thread, and only the latest job wanted comes next.
 *
 * @param <J> a value that says all that decides the picture
 * @param <P> the picture
 */
final class Repainter<J, P> {
    private final Executor thread;
    private final Function<J, P> paint;
    private final Consumer<P> show;
    private final Consumer<Throwable> onFailure;
    private @Nullable J last;
    private @Nullable CompletableFuture<P> running;

    Repainter(Executor thread, Function<J, P> paint, Consumer<P> show, Consumer<Throwable> onFailure) {
        this.thread = thread;
        this.paint = paint;
        this.show = show;
        this.onFailure = onFailure;
    }

    /** Shows the picture being painted, if it is finished. */
    void collect() {
        CompletableFuture<P> finished = running;
        if (finished != null && finished.isDone()) {
            running = null;
            try {
                show.accept(finished.join());
            } catch (CompletionException failure) {
                onFailure.accept(failure.getCause() == null ? failure : failure.getCause());
            }
        }
    }

    /** Starts on this job if it is new and the painter is free. */
    void offer(J job) {
        if (running != null || job.equals(last)) {
            return;
        }
        last = job;
        running = CompletableFuture.supplyAsync(() -> paint.apply(job), thread);
    }
}
