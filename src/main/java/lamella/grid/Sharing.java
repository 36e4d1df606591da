package lamella.grid;

import java.util.Arrays;

/**
 * Finds out, by timing steps both ways, whether sharing them among threads pays. It does not on a small grid whose cores
 * share no cache, nor while the JIT or another program has the other cores. The results are the same either way.
 */
public final class Sharing {
    /** Steps are compared by the median of so many, which passes over reinitializations and pauses. */
    private static final int SAMPLE = 7;

    /** Between two trials lie enough samples that trials of the slower way take about 1/PATIENCE of the time. */
    private static final int PATIENCE = 60;

    private static final int LEAST_REST = 4;

    private final long[] nanos = new long[SAMPLE];
    private int timed;

    /** A run starts alone: a helper would only take the compiler's core, to run kernels that are not yet compiled. */
    private boolean shared;

    private boolean onTrial;
    private long usual;
    private long rest;

    /** How to take the next step. */
    public boolean isShared() {
        return shared != onTrial;
    }

    /** Takes the time of the step that was just made. */
    public void record(long stepNanos) {
        nanos[timed++] = stepNanos;
        if (timed < SAMPLE) {
            return;
        }
        timed = 0;
        Arrays.sort(nanos);
        long median = Math.max(1, nanos[SAMPLE / 2]);
        if (onTrial) {
            boolean wins = median < usual;
            shared ^= wins;
            onTrial = false;
            // A new choice is checked soon, since the steps may have become faster for another reason.
            rest = wins ? 1 : LEAST_REST + PATIENCE * (median - usual) / usual;
        } else {
            usual = median;
            onTrial = --rest <= 0;
        }
    }
}
