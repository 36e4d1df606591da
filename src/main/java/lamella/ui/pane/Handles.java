package lamella.ui.pane;

import java.math.BigDecimal;
import java.math.RoundingMode;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.Region;
import lamella.scenario.Shape;

/** How the pointer takes hold of a shape: anywhere to move it, and by one grip to resize it. */
record Handles(Shape shape, Grid grid) {
    Point centre() {
        if (shape instanceof Shape.Circle circle) {
            return circle.centre();
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return ellipse.centre();
        } else if (shape instanceof Shape.Horseshoe shoe) {
            return shoe.centre();
        } else if (shape instanceof Shape.Rectangle box) {
            Point min = inside(box.min());
            Point max = inside(box.max());
            return new Point((min.x() + max.x()) / 2, (min.y() + max.y()) / 2);
        }
        return new Point(grip().x(), ((Shape.Layer) shape).level());
    }

    Point grip() {
        if (shape instanceof Shape.Circle circle) {
            return toward(circle.radius(), 0);
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return toward(ellipse.radii().x(), ellipse.angle());
        } else if (shape instanceof Shape.Horseshoe shoe) {
            return toward(shoe.outerRadius(), shoe.angle() + 90);
        } else if (shape instanceof Shape.Rectangle box) {
            return inside(box.max());
        }
        // The crest or trough nearest to the middle.
        Shape.Layer layer = (Shape.Layer) shape;
        double halfWaves = Math.rint(2 * Region.of(grid).centre().x() / layer.wavelength());
        return new Point(
                halfWaves * layer.wavelength() / 2, layer.level() + layer.amplitude() * Math.cos(Math.PI * halfWaves));
    }

    /** The shape moved. A centre stays in the domain, and so does a rectangle's side stay on the domain's edge. */
    Shape movedBy(double dx, double dy) {
        Point centre = tidy(inside(new Point(centre().x() + dx, centre().y() + dy)));
        if (shape instanceof Shape.Circle circle) {
            return new Shape.Circle(centre, circle.radius(), circle.velocity());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return new Shape.Ellipse(centre, ellipse.radii(), ellipse.angle(), ellipse.velocity());
        } else if (shape instanceof Shape.Horseshoe shoe) {
            return new Shape.Horseshoe(
                    centre, shoe.innerRadius(), shoe.outerRadius(), shoe.gap(), shoe.angle(), shoe.velocity());
        } else if (shape instanceof Shape.Rectangle box) {
            return new Shape.Rectangle(corner(box.min(), dx, dy), corner(box.max(), dx, dy), box.velocity());
        }
        Shape.Layer layer = (Shape.Layer) shape;
        return new Shape.Layer(centre.y(), layer.amplitude(), layer.wavelength(), layer.velocity());
    }

    /** The shape with its grip pulled so far. */
    Shape resizedBy(double dx, double dy) {
        Point to = new Point(grip().x() + dx, grip().y() + dy);
        double reach = Math.max(grid.maxSpacing(), Math.hypot(to.x() - centre().x(), to.y() - centre().y()));
        if (shape instanceof Shape.Circle circle) {
            return new Shape.Circle(circle.centre(), tidy(reach), circle.velocity());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            Point radii = new Point(
                    reach, reach * ellipse.radii().y() / ellipse.radii().x());
            return new Shape.Ellipse(ellipse.centre(), tidy(radii), ellipse.angle(), ellipse.velocity());
        } else if (shape instanceof Shape.Horseshoe shoe) {
            double inner = tidy(reach * shoe.innerRadius() / shoe.outerRadius());
            return new Shape.Horseshoe(shoe.centre(), inner, tidy(reach), shoe.gap(), shoe.angle(), shoe.velocity());
        } else if (shape instanceof Shape.Rectangle box) {
            return new Shape.Rectangle(box.min(), tidy(to), box.velocity());
        }
        Shape.Layer layer = (Shape.Layer) shape;
        double sign = Math.signum(Math.cos(2 * Math.PI * grip().x() / layer.wavelength()));
        return new Shape.Layer(
                layer.level(), tidy(sign * (to.y() - layer.level())), layer.wavelength(), layer.velocity());
    }

    private Point corner(Point corner, double dx, double dy) {
        Region domain = Region.of(grid);
        boolean freeX = corner.x() > domain.x0() && corner.x() < domain.x1() - 1e-9 * grid.dx();
        boolean freeY = corner.y() > domain.y0() && corner.y() < domain.y1() - 1e-9 * grid.dy();
        return new Point(freeX ? tidy(corner.x() + dx) : corner.x(), freeY ? tidy(corner.y() + dy) : corner.y());
    }

    private Point toward(double distance, double degrees) {
        double angle = Math.toRadians(degrees);
        return new Point(centre().x() + distance * Math.cos(angle), centre().y() + distance * Math.sin(angle));
    }

    /** The image within a periodic domain, or else the nearest point between the walls. */
    private Point inside(Point point) {
        Region domain = Region.of(grid);
        Point middle = domain.centre();
        return new Point(
                Math.max(domain.x0(), Math.min(domain.x1(), middle.x() + grid.shortestX(point.x() - middle.x()))),
                Math.max(domain.y0(), Math.min(domain.y1(), middle.y() + grid.shortestY(point.y() - middle.y()))));
    }

    private Point tidy(Point point) {
        return new Point(tidy(point.x()), tidy(point.y()));
    }

    /** Rounded to a hundredth of a cell or finer, so that a saved case reads well. */
    private double tidy(double length) {
        int decimals = (int) Math.ceil(-Math.log10(grid.minSpacing() / 100));
        return BigDecimal.valueOf(length)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
