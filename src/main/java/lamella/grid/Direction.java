package lamella.grid;

/** A unit vector that hot loops reuse in place of allocating one. */
public final class Direction {
    private double x;
    private double y;

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** Points along the given vector, or becomes zero if that is. */
    public void pointAlong(double vectorX, double vectorY) {
        double squared = vectorX * vectorX + vectorY * vectorY;
        double scale = squared > Double.MIN_NORMAL ? 1 / Math.sqrt(squared) : 0;
        x = vectorX * scale;
        y = vectorY * scale;
    }
}
