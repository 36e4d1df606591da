package lamella.ui.session;

/** Limits the pictures that are drawn while the solver runs free, since they take its cores. It is a token bucket. */
final class PictureBudget {
    private static final double A_SECOND = 36;

    /** Frames come unevenly, so a wait for one leaves credit for the next. */
    private static final double MOST_CREDIT = 3;

    private double credit;

    void earn(double seconds) {
        credit = Math.min(MOST_CREDIT, credit + seconds * A_SECOND);
    }

    boolean allowsOne() {
        return credit >= 1;
    }

    void spend() {
        credit = Math.max(0, credit - 1);
    }
}
