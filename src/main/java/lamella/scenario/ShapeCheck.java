package lamella.scenario;

import lamella.grid.Point;

/** The allowed values of each kind of shape. */
final class ShapeCheck {
    private ShapeCheck() {}

    static void check(String table, Shape shape, Findings found) {
        if (shape instanceof Shape.Circle circle) {
            found.finite(table + ".centre", circle.centre());
            found.positive(table + ".radius", circle.radius());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            found.finite(table + ".centre", ellipse.centre());
            found.positive(table + ".radii", ellipse.radii());
            found.between(table + ".angle", ellipse.angle(), -360, 360);
        } else if (shape instanceof Shape.Rectangle rectangle) {
            rectangle(table, rectangle.min(), rectangle.max(), found);
        } else if (shape instanceof Shape.Layer layer) {
            found.finite(table + ".level", layer.level());
            found.finite(table + ".amplitude", layer.amplitude());
            found.positive(table + ".wavelength", layer.wavelength());
        } else if (shape instanceof Shape.Horseshoe horseshoe) {
            horseshoe(table, horseshoe, found);
        }
        Point velocity = shape.velocity();
        if (velocity != null) {
            found.finite(table + ".velocity", velocity);
        }
    }

    private static void rectangle(String table, Point min, Point max, Findings found) {
        if (Findings.all(found.finite(table + ".min", min), found.finite(table + ".max", max))
                && (max.x() <= min.x() || max.y() <= min.y())) {
            found.add(table + ".max", "must be greater than " + table + ".min in both x and y.");
        }
    }

    private static void horseshoe(String table, Shape.Horseshoe shape, Findings found) {
        found.finite(table + ".centre", shape.centre());
        found.between(table + ".angle", shape.angle(), -360, 360);
        if (!Findings.all(
                found.positive(table + ".inner_radius", shape.innerRadius()),
                found.positive(table + ".outer_radius", shape.outerRadius()),
                found.positive(table + ".gap", shape.gap()))) {
            return;
        }
        if (shape.outerRadius() <= shape.innerRadius()) {
            found.add(
                    table + ".outer_radius",
                    "must be greater than inner_radius, " + Numbers.exact(shape.innerRadius()) + ".");
        }
        if (shape.gap() >= 2 * shape.innerRadius()) {
            found.add(
                    table + ".gap",
                    "must be less than twice inner_radius, " + Numbers.exact(2 * shape.innerRadius()) + ".");
        }
    }
}
