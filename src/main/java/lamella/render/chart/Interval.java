package lamella.render.chart;

/** The part of an axis that a chart shows. */
public record Interval(double from, double to) {
    /** Closer than this, ticks could no longer be told apart. */
    private static final double LEAST_RELATIVE_LENGTH = 1e-9;

    public Interval {
        if (!(from < to && Double.isFinite(to - from))) {
            throw new IllegalArgumentException("an interval needs finite limits, the lower below the upper");
        }
    }

    /** Magnified about a value, which stays in place. */
    public Interval zoomed(double factor, double about, boolean log) {
        double low = log ? about * Math.pow(from / about, 1 / factor) : about + (from - about) / factor;
        double high = log ? about * Math.pow(to / about, 1 / factor) : about + (to - about) / factor;
        return high - low > LEAST_RELATIVE_LENGTH * Math.abs(about) && Double.isFinite(high - low)
                ? new Interval(low, high)
                : this;
    }

    public boolean holds(double value) {
        return value >= from && value <= to;
    }
}
