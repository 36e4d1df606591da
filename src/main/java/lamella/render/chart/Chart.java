package lamella.render.chart;

import java.util.List;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import org.jspecify.annotations.Nullable;

/**
 * A measure, and the axes that it is drawn on.
 *
 * @param log whether the y axis is logarithmic. It then shows magnitudes.
 * @param x null for all of the x axis
 * @param y null to fit the values that are in view
 */
public record Chart(
        Measure measure,
        boolean log,
        @Nullable Interval x,
        @Nullable Interval y) {
    public static final Chart FILM_GAP = withKey("film-gap");
    public static final Chart FILM_PRESSURE = withKey("film-pressure");
    public static final Chart AREA_DRIFT = withKey("area-drift");
    public static final Chart INTERFACE_CURVATURE = withKey("interface-curvature");

    /** A chart of each measure, on plain axes. */
    public static List<Chart> all() {
        return Measure.ALL.stream()
                .map(measure -> new Chart(measure, false, null, null))
                .toList();
    }

    private static Chart withKey(String key) {
        return all().stream()
                .filter(chart -> chart.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    public String key() {
        return measure.key();
    }

    public String label() {
        return measure.label();
    }

    /** The same measure on plain axes. */
    public Chart plain() {
        return new Chart(measure, false, null, null);
    }

    /** A y range belongs to its kind of axis, so it does not carry over. */
    public Chart withLog(boolean other) {
        return other == log ? this : new Chart(measure, other, x, null);
    }

    public Chart withRanges(@Nullable Interval otherX, @Nullable Interval otherY) {
        return new Chart(measure, log, otherX, otherY);
    }

    public boolean isZoomed() {
        return x != null || y != null;
    }

    /** Whether its x axis is the time, and not the arc length. */
    public boolean isOverTime() {
        return measure.kind() != Measure.Kind.ALONG_THE_INTERFACE;
    }

    /** A run's curve: from its history if over time, else from its frame. */
    public Curve curve(List<Measurements> history, Frame current) {
        return isOverTime()
                ? overTime(current.scenario(), history)
                : new Curve(current.scenario(), measure.lines().apply(history, current.contours()), List.of(), false);
    }

    /** A run's curve in a chart that is over time. */
    public Curve overTime(Scenario scenario, List<Measurements> history) {
        List<Integer> bodies = measure.kind() == Measure.Kind.OF_EACH_BODY
                ? history.stream()
                        .flatMap(row -> row.bodies().stream())
                        .map(Measurements.Body::id)
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
        return new Curve(scenario, measure.lines().apply(history, List.of()), bodies, false);
    }
}
