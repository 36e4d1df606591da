package lamella.flow;

import lamella.grid.Point;

/** The two fluids and the forces on them. */
public record Materials(
        double outerDensity,
        double innerDensity,
        double outerViscosity,
        double innerViscosity,
        double surfaceTension,
        Point gravity) {

    public double density(boolean inside) {
        return inside ? innerDensity : outerDensity;
    }

    public double viscosity(boolean inside) {
        return inside ? innerViscosity : outerViscosity;
    }

    /** [μ], outside less inside. */
    public double viscosityJump() {
        return outerViscosity - innerViscosity;
    }

    public double greatestViscosity() {
        return Math.max(outerViscosity, innerViscosity);
    }

    public double leastDensity() {
        return Math.min(outerDensity, innerDensity);
    }

    public boolean hasOneDensity() {
        return outerDensity == innerDensity;
    }

    public boolean isUniform() {
        return hasOneDensity() && outerViscosity == innerViscosity;
    }
}
