package lamella.scenario;

/** The values that a number in a case may take, both ends included. */
public record Range(double least, double most) {
    /** Keeps squares and products of SI values far from overflow. */
    private static final double LARGEST = 1e12;

    private static final Range POSITIVE = new Range(1e-12, LARGEST);
    private static final Range NOT_NEGATIVE = new Range(0, LARGEST);
    private static final Range FINITE = new Range(-LARGEST, LARGEST);

    /** The range of a dotted key, such as {@code shear.reynolds}. For a pair it holds for each number. */
    public static Range of(String key) {
        return switch (key.substring(key.lastIndexOf('.') + 1)) {
            case "x", "y" -> of(key.substring(0, Math.max(0, key.length() - 2)));
            case "cells" -> new Range(Limits.FEWEST_CELLS, Limits.MOST_CELLS);
            case "reynolds" -> new Range(1e-3, 1e6);
            case "capillary" -> new Range(1e-5, 1e6);
            case "density_ratio", "viscosity_ratio" -> new Range(1e-5, 1e5);
            case "eta" -> new Range(1e-5, 10);
            case "angle" -> new Range(-360, 360);
            case "surface_tension", "end" -> NOT_NEGATIVE;
            case "size", "speed", "length", "density", "viscosity", "frame" -> POSITIVE;
            case "radius", "radii", "inner_radius", "outer_radius", "gap", "wavelength" -> POSITIVE;
            default -> FINITE;
        };
    }

    public boolean contains(double value) {
        return value >= least && value <= most;
    }

    /** Completes "must be …". */
    public String phrase() {
        String ends = Numbers.exact(least) + " and " + Numbers.exact(most);
        return equals(POSITIVE) ? "greater than 0 (between " + ends + ")" : "between " + ends;
    }
}
