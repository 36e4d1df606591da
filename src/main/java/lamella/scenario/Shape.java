package lamella.scenario;

import lamella.grid.Point;
import org.jspecify.annotations.Nullable;

/** A region that the inner fluid fills at the start. */
public sealed interface Shape {
    /** The fluid's starting velocity inside the shape, or null if it moves with its surroundings. */
    @Nullable
    Point velocity();

    /** A disc. */
    record Circle(Point centre, double radius, @Nullable Point velocity) implements Shape {}

    /** An ellipse with semi-axes {@code radii}, turned anticlockwise by {@code angle} degrees. */
    record Ellipse(
            Point centre,
            Point radii,
            double angle,
            @Nullable Point velocity) implements Shape {}

    /** A rectangle. A side on or past the domain's edge is no interface. */
    record Rectangle(Point min, Point max, @Nullable Point velocity) implements Shape {}

    /** All that lies below y = level + amplitude · cos(2πx / wavelength). */
    record Layer(
            double level,
            double amplitude,
            double wavelength,
            @Nullable Point velocity) implements Shape {}

    /**
     * A ring between two radii with a straight slit of width {@code gap} cut through it. The slit points
     * {@code angle} degrees anticlockwise from +x.
     */
    record Horseshoe(
            Point centre,
            double innerRadius,
            double outerRadius,
            double gap,
            double angle,
            @Nullable Point velocity) implements Shape {}
}
