package lamella.grid;

/** A position or a vector in the plane. */
public record Point(double x, double y) {
    public static final Point ZERO = new Point(0, 0);

    public double length() {
        return Math.hypot(x, y);
    }
}
