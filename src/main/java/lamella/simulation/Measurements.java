package lamella.simulation;

import java.util.List;
import java.util.OptionalDouble;
import lamella.grid.Point;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that describe one instant of a run. They are small enough to keep for every frame.
 *
 * @param film null with fewer than two bodies
 * @param areaDrift the inner fluid's area over its starting area, less one
 * @param events every merge and split so far, oldest first
 */
public record Measurements(
        double time,
        List<Body> bodies,
        @Nullable Film film,
        double areaDrift,
        double maxSpeed,
        double maxDivergence,
        List<Event> events) {

    public Measurements {
        bodies = List.copyOf(bodies);
        events = List.copyOf(events);
    }

    /** When two bodies first became one. */
    public OptionalDouble mergeTime() {
        return events.stream()
                .filter(event -> event.kind() == Event.Kind.MERGE)
                .mapToDouble(Event::time)
                .findFirst();
    }

    /**
     * A connected region of the inner fluid.
     *
     * @param id stays with the body. Ids start at 1, in the order of the shapes; a merged body keeps the lowest.
     * @param centroid inside the domain, also where the body straddles a periodic side
     * @param circularity the perimeter of the circle of equal area over the length of the body's interface
     * @param deformation (L − B)/(L + B) of the ellipse with the body's second moments
     */
    public record Body(int id, Point centroid, Point velocity, double area, double circularity, double deformation) {}

    /**
     * The least gap between two bodies.
     *
     * @param pressure midway across the gap, less the mean along the bottom row of cells; empty without fluids
     */
    public record Film(double gap, Point middle, OptionalDouble pressure) {}

    /** A change of topology. */
    public record Event(double time, Kind kind) {
        /** Whether bodies joined or parted. */
        public enum Kind {
            MERGE,
            SPLIT
        }
    }
}
