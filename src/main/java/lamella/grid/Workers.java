package lamella.grid;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares a range of rows among threads, with barriers cheap enough for passes of a few microseconds.
 *
 * <p>Each thread starts on its own part of the range, which stays in its cache from pass to pass, and then takes what
 * the others have left. So a thread that the system has set aside holds nobody up. A task must give the same result
 * however the range is cut. A call from inside a task runs on the spot.
 */
public final class Workers implements AutoCloseable {
    private static final int CHUNKS_PER_THREAD = 8;
    private static final int SLOT_SPACING = 16;
    private static final int SPINS = 200;
    private static final long PATIENCE_NANOS = 500_000;

    private final Thread[] helpers;
    /** Per thread, the next chunk of its part in the low half and the end of its part in the high half. */
    private final AtomicLongArray parts;

    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger sleepers = new AtomicInteger();
    private @Nullable Task task;
    private @Nullable Thread caller;
    private boolean started;
    private boolean alone;
    private int count;
    private int chunks;
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    /** Work on the items from {@code from} up to {@code to}. {@code thread} picks scratch space. */
    @FunctionalInterface
    public interface Task {
        void run(int from, int to, int thread);
    }

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A run needs at least one thread, but got " + threads + ".");
        }
        parts = new AtomicLongArray(threads * SLOT_SPACING);
        helpers = new Thread[threads - 1];
        for (int k = 0; k < helpers.length; k++) {
            int thread = k + 1;
            helpers[k] = new Thread(() -> serve(thread), "lamella-worker-" + thread);
            helpers[k].setDaemon(true);
        }
    }

    public int threads() {
        return helpers.length + 1;
    }

    /** Whether the thread that this work is for has been interrupted, be it this one or the one that is waiting. */
    public boolean isCancelled() {
        return (caller != null ? caller : Thread.currentThread()).isInterrupted();
    }

    /** Runs the task over items 0 to {@code items} and returns when all are done. */
    public void run(int items, Task work) {
        run(items, work, () -> {});
    }

    /** The same, but the calling thread first does something else that neither feeds nor reads the task. */
    public void run(int items, Task work, Runnable meanwhile) {
        if (helpers.length == 0 || items < 2 || task != null || alone) {
            meanwhile.run();
            work.run(0, items, 0);
            return;
        }
        caller = Thread.currentThread();
        task = work;
        count = items;
        chunks = Math.min(items, threads() * CHUNKS_PER_THREAD);
        unfinished.set(chunks);
        for (int thread = 0; thread < threads(); thread++) {
            long first = (long) thread * chunks / threads();
            long end = (thread + 1L) * chunks / threads();
            parts.set(thread * SLOT_SPACING, end << 32 | first);
        }
        if (!started) {
            startHelpers();
        } else if (sleepers.get() > 0) {
            wakeHelpers();
        }
        try {
            meanwhile.run();
        } finally {
            takeChunks(0);
            for (int tries = 0; unfinished.get() > 0; tries++) {
                pause(tries);
            }
            task = null;
            caller = null;
        }
        rethrowFailure();
    }

    /**
     * Runs one time step, shared or on the calling thread alone, as {@code sharing} has found to be faster. The choice
     * holds for {@link #run} until the next step, so that the fields stay in one cache.
     */
    public void step(Sharing sharing, Runnable step) {
        if (helpers.length == 0 || task != null) {
            step.run();
            return;
        }
        alone = !sharing.isShared();
        long start = System.nanoTime();
        step.run();
        sharing.record(System.nanoTime() - start);
    }

    /** Shares items that are each long, such as whole runs, whatever the last {@link #step} chose. */
    public void runApart(int items, Task work) {
        alone = false;
        run(items, work);
    }

    @Override
    public void close() {
        closed = true;
        wakeHelpers();
    }

    /** Not before there is work, so that a run which fails to start leaves no thread behind. */
    private void startHelpers() {
        started = true;
        for (Thread helper : helpers) {
            helper.start();
        }
    }

    private void serve(int thread) {
        long idleSince = 0;
        int tries = 0;
        while (!closed) {
            if (takeChunks(thread)) {
                tries = 0;
                continue;
            }
            pause(tries++);
            if (tries == SPINS) {
                idleSince = System.nanoTime();
            } else if (tries > SPINS && System.nanoTime() - idleSince > PATIENCE_NANOS) {
                sleepers.incrementAndGet();
                if (!takeChunks(thread)) {
                    LockSupport.park(this);
                }
                sleepers.decrementAndGet();
                tries = 0;
            }
        }
    }

    private boolean takeChunks(int thread) {
        int done = 0;
        for (int k = 0; k < threads(); k++) {
            int slot = (thread + k) % threads() * SLOT_SPACING;
            for (long part = parts.get(slot); (int) part < (int) (part >> 32); part = parts.get(slot)) {
                if (parts.compareAndSet(slot, part, part + 1)) {
                    runChunk((int) part, thread);
                    done++;
                }
            }
        }
        // Once for all its chunks, as this count travels between the cores.
        if (done > 0) {
            unfinished.addAndGet(-done);
        }
        return done > 0;
    }

    private void runChunk(int chunk, int thread) {
        try {
            if (task != null) {
                task.run((int) ((long) chunk * count / chunks), (int) ((chunk + 1L) * count / chunks), thread);
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
    }

    private void rethrowFailure() {
        Throwable thrown = failure;
        if (thrown != null) {
            failure = null;
            if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        }
    }

    private void wakeHelpers() {
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    /** Yielding lets the JIT compiler and the window have the core while this thread has nothing to do. */
    @SuppressWarnings("ThreadPriorityCheck")
    private static void pause(int tries) {
        if (tries < SPINS) {
            Thread.onSpinWait();
        } else {
            Thread.yield();
        }
    }
}
