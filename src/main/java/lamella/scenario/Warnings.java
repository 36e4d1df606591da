package lamella.scenario;

import java.util.List;
import lamella.grid.Grid;
import lamella.grid.Point;

/** What lets a case run, but perhaps not as its author meant. */
final class Warnings {
    /** With fewer cells across it, a body is all kink and soon loses its area. */
    private static final int FEWEST_CELLS_ACROSS = 8;

    private static final double TESTED_DENSITY_RATIO = 1000;
    private static final double TESTED_VISCOSITY_RATIO = 100;

    private final Grid grid;
    private final Findings found = new Findings();

    private Warnings(Grid grid) {
        this.grid = grid;
    }

    static List<Problem> of(Scenario scenario) {
        Warnings warnings = new Warnings(scenario.grid());
        for (int n = 0; n < scenario.shapes().size(); n++) {
            warnings.shape("shape." + (n + 1), scenario.shapes().get(n));
        }
        Physics physics = scenario.physics();
        if (physics != null) {
            warnings.fluids(physics);
        }
        return warnings.found.list();
    }

    private void fluids(Physics physics) {
        boolean shear = physics instanceof Physics.Shear;
        ratio(
                shear ? "shear.density_ratio" : "inner.density",
                physics.inner().density() / physics.outer().density(),
                TESTED_DENSITY_RATIO);
        ratio(
                shear ? "shear.viscosity_ratio" : "inner.viscosity",
                physics.inner().viscosity() / physics.outer().viscosity(),
                TESTED_VISCOSITY_RATIO);
    }

    private void ratio(String key, double ratio, double tested) {
        if (Math.max(ratio, 1 / ratio) > tested * (1 + 1e-9)) {
            found.add(
                    key,
                    "makes a ratio of " + Numbers.rounded(ratio, 3) + " between the fluids. The solver is tested from "
                            + Numbers.exact(1 / tested) + " to " + Numbers.exact(tested) + ".");
        }
    }

    private void shape(String key, Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            rounded(key, circle.centre(), circle.radius(), 2 * circle.radius());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            Point radii = ellipse.radii();
            rounded(key, ellipse.centre(), Math.max(radii.x(), radii.y()), 2 * Math.min(radii.x(), radii.y()));
        } else if (shape instanceof Shape.Horseshoe shoe) {
            rounded(key, shoe.centre(), shoe.outerRadius(), shoe.outerRadius() - shoe.innerRadius());
        } else if (shape instanceof Shape.Rectangle box) {
            Point min = box.min();
            Point max = box.max();
            boxed(key, min, max, Math.min(max.x() - min.x(), max.y() - min.y()));
        } else if (shape instanceof Shape.Layer layer) {
            layer(key, layer);
        }
    }

    private void layer(String key, Shape.Layer layer) {
        if (layer.level() + Math.abs(layer.amplitude()) <= grid.y0()) {
            outside(key);
        } else if (layer.amplitude() != 0) {
            resolved(key, layer.wavelength() / grid.dx(), "a wavelength");
            double waves = grid.width() / layer.wavelength();
            if (grid.periodicX() && Math.abs(waves - Math.rint(waves)) > 1e-6) {
                found.add(key + ".wavelength", "does not divide the periodic domain's width, so the layer has a step.");
            }
        }
    }

    private void rounded(String key, Point centre, double reach, double thickness) {
        boxed(
                key,
                new Point(centre.x() - reach, centre.y() - reach),
                new Point(centre.x() + reach, centre.y() + reach),
                thickness);
    }

    private void boxed(String key, Point min, Point max, double thickness) {
        boolean missesX = !grid.periodicX() && (max.x() <= grid.x0() || min.x() >= grid.x0() + grid.width());
        boolean missesY = !grid.periodicY() && (max.y() <= grid.y0() || min.y() >= grid.y0() + grid.height());
        if (missesX || missesY) {
            outside(key);
        } else {
            resolved(key, thickness / grid.maxSpacing(), "across");
        }
    }

    private void outside(String key) {
        found.add(key, "lies outside the domain and has no effect.");
    }

    private void resolved(String key, double cells, String measure) {
        if (cells < FEWEST_CELLS_ACROSS - 1e-9) {
            found.add(
                    key,
                    "is too small for the grid: " + Numbers.rounded(cells, 2) + " cells " + measure + ", where "
                            + FEWEST_CELLS_ACROSS + " or more are needed. Raise domain.cells or enlarge the shape.");
        }
    }
}
