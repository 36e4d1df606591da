package lamella.io.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lamella.io.CaseFile;
import lamella.io.file.Quoting;
import lamella.io.file.WholeFile;
import lamella.scenario.value.Numbers;
import lamella.simulation.Column;
import lamella.simulation.Contour;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;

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
        Csv.write(folder.resolve(SERIES), header(Measurements.COLUMNS), table -> series(history, table));
        Csv.write(folder.resolve(BODIES), "time," + header(Body.COLUMNS), table -> bodies(history, table));
        Csv.write(folder.resolve(INTERFACE), "body,x,y,curvature", table -> crossings(last, table));
        // Last, so that a summary which says "finished" vouches for the tables.
        WholeFile.write(folder.resolve(SUMMARY), summary(last, wallSeconds, status));
    }

    private static void series(List<Measurements> history, Csv table) throws IOException {
        for (Measurements now : history) {
            row(Measurements.COLUMNS, now, table);
        }
    }

    private static void bodies(List<Measurements> history, Csv table) throws IOException {
        for (Measurements now : history) {
            for (Body body : now.bodies()) {
                row(Body.COLUMNS, body, table.number(now.time()));
            }
        }
    }

    private static <R> String header(List<Column<R>> columns) {
        return String.join(",", columns.stream().map(Column::name).toList());
    }

    private static <R> void row(List<Column<R>> columns, R row, Csv table) throws IOException {
        for (Column<R> column : columns) {
            double value = column.valueOf(row);
            if (column.whole() && Double.isFinite(value)) {
                table.whole((long) value);
            } else {
                table.number(value);
            }
        }
        table.endRow();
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
