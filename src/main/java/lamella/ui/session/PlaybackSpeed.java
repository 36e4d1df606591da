package lamella.ui.session;

import lamella.scenario.Timing;

/** How fast a run is played. On a coarse grid the solver is faster than the eye. */
public enum PlaybackSpeed {
    VERY_SLOW("Very slow", 0.1),
    SLOW("Slow", 0.4),
    NORMAL("Normal", 1),
    FAST("Fast", 3),
    FASTEST("As fast as possible", Double.POSITIVE_INFINITY);

    private static final double NORMAL_SECONDS_A_RUN = 10;
    private static final double NORMAL_MOST_FRAMES_A_SECOND = 60;

    private final String label;
    private final double factor;

    PlaybackSpeed(String label, double factor) {
        this.label = label;
        this.factor = factor;
    }

    public String label() {
        return label;
    }

    /** Simulated seconds a second, if the solver keeps up. */
    double rate(Timing timing) {
        return factor * Math.min(timing.end() / NORMAL_SECONDS_A_RUN, timing.frame() * NORMAL_MOST_FRAMES_A_SECOND);
    }
}
