package lamella.scenario;

import lamella.grid.Point;

/** The allowed values of each kind of shape. */
final class ShapeCheck {
    private ShapeCheck() {}

    static void check(String table, Shape shape, Findings found) {
        if (shape instanceof Shape.Circle circle) {
            found.inRange(table + ".centre", circle.centre());
            found.inRange(table + ".radius", circle.radius());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            found.inRange(table + ".centre", ellipse.centre());
            found.inRange(table + ".radii", ellipse.radii());
            found.inRange(table + ".angle", ellipse.angle());
        } else if (shape instanceof Shape.Rectangle rectangle) {
            rectangle(table, rectangle.min(), rectangle.max(), found);
        } else if (shape instanceof Shape.Layer layer) {
            found.inRange(table + ".level", layer.level());
            found.inRange(table + ".amplitude", layer.amplitude());
            found.inRange(table + ".wavelength", layer.wavelength());
        } else if (shape instanceof Shape.Horseshoe horseshoe) {
            horseshoe(table, horseshoe, found);
        }
        Point velocity = shape.velocity();
        if (velocity != null) {
            found.inRange(table + ".velocity", velocity);
        }
    }

    private static void rectangle(String table, Point min, Point max, Findings found) {
        if (Findings.all(found.inRange(table + ".min", min), found.inRange(table + ".max", max))
                && (max.x() <= min.x() || max.y() <= min.y())) {
            found.add(table + ".max", "must be greater than " + table + ".min in both x and y.");
        }
    }

    private static void horseshoe(String table, Shape.Horseshoe shape, Findings found) {
        found.inRange(table + ".centre", shape.centre());
        found.inRange(table + ".angle", shape.angle());
        if (!Findings.all(
                found.inRange(table + ".inner_radius", shape.innerRadius()),
                found.inRange(table + ".outer_radius", shape.outerRadius()),
                found.inRange(table + ".gap", shape.gap()))) {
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
