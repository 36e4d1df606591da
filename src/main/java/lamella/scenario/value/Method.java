package lamella.scenario.value;

/** How the flow is solved. */
public enum Method {
    /** Lervåg and Ervik's: it advects velocity and φ, and has viscous jump terms. */
    PAPER,
    /** Conserves each body's mass and the total momentum. */
    CONSERVATIVE
}
