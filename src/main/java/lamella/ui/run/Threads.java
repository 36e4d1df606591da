package lamella.ui.run;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The window's own threads. */
public final class Threads {
    private Threads() {}

    /** One thread that does its jobs in order, and never keeps the process alive. */
    public static ExecutorService thread(String job) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "lamella-window-" + job);
            thread.setDaemon(true);
            return thread;
        });
    }
}
