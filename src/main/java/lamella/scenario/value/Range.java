package lamella.scenario.value;

/** The values that a number in a case may take, both ends included. */
public record Range(double least, double most) {
    /** Keeps squares and products of SI values far from overflow. */
    private static final double LARGEST = 1e12;

    public static final Range POSITIVE = new Range(1e-12, LARGEST);
    public static final Range NOT_NEGATIVE = new Range(0, LARGEST);
    public static final Range FINITE = new Range(-LARGEST, LARGEST);

    public boolean contains(double value) {
        return value >= least && value <= most;
    }

    /** Completes "must be …". */
    public String phrase() {
        String ends = Numbers.exact(least) + " and " + Numbers.exact(most);
        return equals(POSITIVE) ? "greater than 0 (between " + ends + ")" : "between " + ends;
    }
}
