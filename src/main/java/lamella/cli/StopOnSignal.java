package lamella.cli;

import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;

/** Turns Ctrl-C and SIGTERM into an interrupt, and keeps the process alive until the work has saved itself. */
final class StopOnSignal {
    private StopOnSignal() {}

    static int during(IntSupplier work) {
        Thread worker = Thread.currentThread();
        Semaphore done = new Semaphore(0);
        Thread hook = new Thread(
                () -> {
                    worker.interrupt();
                    done.acquireUninterruptibly();
                },
                "lamella-stop");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.getAsInt();
        } finally {
            done.release();
            remove(hook);
        }
    }

    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook has run, and the process ends with the signal's status.
        }
    }
}
