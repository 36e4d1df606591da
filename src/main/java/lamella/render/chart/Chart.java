package lamella.render.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lamella.grid.Point;
import lamella.scenario.Scenario;
import lamella.simulation.Contour;
import lamella.simulation.Contour.Vertex;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;

/** What can be charted, a line a scheme. */
public enum Chart {
    FILM_GAP("film-gap", "Film gap", "Least gap (m)"),
    FILM_PRESSURE("film-pressure", "Film pressure", "Film pressure (Pa)"),
    AREA_DRIFT("area-drift", "Area drift", "Area drift (%)"),
    INTERFACE_CURVATURE("interface-curvature", "Curvature along the interface", "Curvature κ (1/m)");

    private final String key;
    private final String label;
    private final String valueAxis;

    Chart(String key, String label, String valueAxis) {
        this.key = key;
        this.label = label;
        this.valueAxis = valueAxis;
    }

    /** The name on the command line and in files. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Whether its x axis is the time, and not the way along the interface. */
    public boolean isOverTime() {
        return this != INTERFACE_CURVATURE;
    }

    /** The line of the frame's scheme: from its history if over time, else from the frame. */
    public Curve curve(List<Measurements> history, Frame current) {
        return isOverTime()
                ? overTime(current.scenario(), history)
                : new Curve(current.scenario(), alongInterface(current.contours()), false);
    }

    /** A scheme's line in a chart that is over time. */
    public Curve overTime(Scenario scenario, List<Measurements> history) {
        return new Curve(
                scenario,
                history.stream().map(row -> new Point(row.time(), value(row))).toList(),
                false);
    }

    String xAxis() {
        return isOverTime() ? "Time (s)" : "Arc length, one body after another (m)";
    }

    String yAxis() {
        return valueAxis;
    }

    private double value(Measurements row) {
        if (this == AREA_DRIFT) {
            return 100 * row.areaDrift();
        }
        Measurements.Film film = row.film();
        if (film == null) {
            return Double.NaN;
        }
        return this == FILM_GAP ? film.gap() : film.pressure().orElse(Double.NaN);
    }

    /** One body after another. A closed contour starts at its leftmost point, so that schemes and frames line up. */
    private static List<Point> alongInterface(List<Contour> contours) {
        List<Point> points = new ArrayList<>();
        double length = 0;
        for (Contour contour :
                contours.stream().sorted(Comparator.comparingInt(Contour::body)).toList()) {
            List<Vertex> vertices = contour.vertices();
            int start = 0;
            for (int k = 1; contour.closed() && k < vertices.size(); k++) {
                start = vertices.get(k).x() < vertices.get(start).x() ? k : start;
            }
            for (int k = 0; k < vertices.size(); k++) {
                Vertex vertex = vertices.get((start + k) % vertices.size());
                Vertex previous = vertices.get((start + Math.max(0, k - 1)) % vertices.size());
                length += Math.hypot(vertex.x() - previous.x(), vertex.y() - previous.y());
                points.add(new Point(length, vertex.curvature()));
            }
            points.add(new Point(length, Double.NaN));
        }
        return points;
    }
}
