package lamella.io.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lamella.io.CaseFile;
import lamella.io.file.Quoting;
import lamella.io.file.WholeFile;
import lamella.scenario.Numbers;
import lamella.simulation.Contour;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;
import lamella.simulation.Measurements.Film;

/** Writes a run's case, tables and summary into a folder, replacing those that are there. */
public final class Tables {
    public static final String CASE = "case.toml";
    public static final String SERIES = "series.csv";
    public static final String BODIES = "bodies.csv";
    public static final String INTERFACE = "interface.csv";
    public static final String SUMMARY = "summary.json";

    private static final int FORMAT = 1;

    /** How a run stood when its files were written. */
    public enum Status {
        RUNNING,
        FINISHED,
        STOPPED,
        FAILED
    }

    private Tables() {}

    /** The history holds the measurements of every frame up to {@code last}. */
    public static void write(Path folder, Frame last, List<Measurements> history, double wallSeconds, Status status) {
        WholeFile.write(folder.resolve(CASE), CaseFile.write(last.scenario()));
        Csv.write(
                folder.resolve(SERIES),
                "time,bodies,min_gap,area_drift,max_speed,max_divergence,film_pressure",
                table -> series(history, table));
        Csv.write(
                folder.resolve(BODIES),
                "time,body,x,y,u,v,area,circularity,deformation",
                table -> bodies(history, table));
        Csv.write(folder.resolve(INTERFACE), "body,x,y,curvature", table -> crossings(last, table));
        // Last, so that a summary which says "finished" vouches for the tables.
        WholeFile.write(folder.resolve(SUMMARY), summary(last, wallSeconds, status));
    }

    private static void series(List<Measurements> history, Csv table) throws IOException {
        for (Measurements now : history) {
            Film film = now.film();
            table.number(now.time()).whole(now.bodies().size());
            table.number(film == null ? Double.NaN : film.gap());
            table.number(now.areaDrift()).number(now.maxSpeed()).number(now.maxDivergence());
            table.number(film == null ? Double.NaN : film.pressure().orElse(Double.NaN));
            table.endRow();
        }
    }

    private static void bodies(List<Measurements> history, Csv table) throws IOException {
        for (Measurements now : history) {
            for (Body body : now.bodies()) {
                table.number(now.time()).whole(body.id());
                table.number(body.centroid().x()).number(body.centroid().y());
                table.number(body.velocity().x()).number(body.velocity().y());
                table.number(body.area()).number(body.circularity()).number(body.deformation());
                table.endRow();
            }
        }
    }

    private static void crossings(Frame frame, Csv table) throws IOException {
        for (Contour contour : frame.contours()) {
            for (Contour.Vertex vertex : contour.vertices()) {
                table.whole(contour.body()).number(vertex.x()).number(vertex.y());
                table.number(vertex.curvature()).endRow();
            }
        }
    }

    private static String summary(Frame last, double wallSeconds, Status status) {
        Measurements now = last.measurements();
        List<String> members = List.of(
                "\"format\": " + FORMAT,
                "\"title\": " + Quoting.string(last.scenario().title()),
                "\"scheme\": " + Quoting.string(last.scheme().key()),
                "\"status\": " + Quoting.string(status.name().toLowerCase(Locale.ROOT)),
                "\"time\": " + json(last.time()),
                "\"steps\": " + last.progress().steps(),
                "\"wall_seconds\": " + Numbers.rounded(wallSeconds, 4),
                "\"merge_time\": " + json(now.mergeTime().orElse(Double.NaN)),
                "\"area_drift\": " + json(now.areaDrift()),
                "\"raw_area_drift\": " + json(now.areaDrift() + last.progress().areaCorrection()),
                "\"improved\": " + last.progress().improved(),
                "\"fallbacks\": " + last.progress().fallbacks());
        return "{\n  " + String.join(",\n  ", members) + "\n}\n";
    }

    private static String json(double value) {
        return Double.isFinite(value) ? Double.toString(value) : "null";
    }
}
