package lamella.simulation;

/** A run could not go on. The message is for users: what happened, when, and what to try. */
public final class SimulationFailure extends RuntimeException {
    private final double time;

    SimulationFailure(String message, double time) {
        super(message);
        this.time = time;
    }

    /** The simulated time of the failure. */
    public double time() {
        return time;
    }
}
