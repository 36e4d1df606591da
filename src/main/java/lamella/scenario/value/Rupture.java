package lamella.scenario.value;

/**
 * When the film between two bodies breaks.
 *
 * @param thickness in metres; 0 for never, and NaN where the grid decides
 */
public record Rupture(double thickness) {
    public static final Rupture GRID = new Rupture(Double.NaN);
    public static final Rupture NEVER = new Rupture(0);

    public boolean isByGrid() {
        return Double.isNaN(thickness);
    }
}
