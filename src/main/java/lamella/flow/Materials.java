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

    double density(boolean inside) {
        return inside ? innerDensity : outerDensity;
    }

    double viscosity(boolean inside) {
        return inside ? innerViscosity : outerViscosity;
    }

    /** [μ], outside less inside. */
    double viscosityJump() {
        return outerViscosity - innerViscosity;
    }

    double greatestViscosity() {
        return Math.max(outerViscosity, innerViscosity);
    }

    double leastDensity() {
        return Math.min(outerDensity, innerDensity);
    }

    boolean hasOneDensity() {
        return outerDensity == innerDensity;
    }

    boolean isUniform() {
        return hasOneDensity() && outerViscosity == innerViscosity;
    }
}
