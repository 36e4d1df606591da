package lamella.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.simulation.Measurements;
import lamella.validation.table.Check;
import lamella.validation.table.History;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** The paper's collision where physics decides the merge. The expected values are its own on 480 × 320 and 720 × 480. */
final class FilmRupture {
    static final double LEAST_GAP = 0.0236;
    static final Point UPPER_DROP = new Point(0.270, 0.522);
    static final double MERGE_TIME = 2.71;

    private FilmRupture() {}

    static Outcome run(Settings settings) {
        List<Check> checks = new ArrayList<>();
        LinePlot plot = new LinePlot("A film that never breaks", "Time (s)", "Least gap (m)").logY();
        for (int[] cells : new int[][] {{120, 80}, {240, 160}, {241, 161}}) {
            String grid = cells[0] + " × " + cells[1];
            History never = simulate(settings, cells[0], cells[1], "never", 3.8);
            checks.add(Check.near(grid + ", never: least gap (m)", leastGap(never), LEAST_GAP, 0.1));
            checks.add(Check.under(grid + ", never: miss of (0.270, 0.522) at 3.8 s", miss(never), 0.015));
            checks.add(checkMerge(settings, cells[0], cells[1]));
            checks.add(Check.count(
                    grid + ", 0.01 m: drops at the end",
                    simulate(settings, cells[0], cells[1], "0.01", 3.8)
                            .last()
                            .bodies()
                            .size(),
                    2));
            plot.add(
                    grid,
                    Style.LINE,
                    never.series(Measurements::gap).stream()
                            .filter(at -> at.x() >= 2)
                            .toList());
        }
        checks.add(checkMerge(settings, 480, 320));
        return new Outcome("The collision with film.rupture", checks, List.of(plot));
    }

    static Outcome emulsion(Settings settings) {
        History history = settings.history(Presets.load("emulsion"));
        List<Point> errors =
                history.series(frame -> 100 * worstAreaChange(history.frames().get(0), frame));
        return new Outcome(
                "Emulsion of fifty drops",
                List.of(
                        Check.count("Drops at the end", history.last().bodies().size(), 50),
                        Check.count("Merges and splits", history.last().events().size(), 0),
                        Check.small(
                                "Worst change of a drop's area",
                                errors.stream().mapToDouble(Point::y).max().orElseThrow() / 100,
                                0.005)),
                List.of(new LinePlot("Emulsion", "Time (s)", "Worst change of a drop's area (%)")
                        .add("Lamella", Style.LINE, errors)));
    }

    static History simulate(Settings settings, int columns, int rows, String rupture, double end) {
        return settings.history(
                Presets.load("shear-collision", Map.of("film.rupture", rupture, "time.end", String.valueOf(end)))
                        .withCells(columns, rows));
    }

    static double leastGap(History history) {
        return history.frames().stream().mapToDouble(Measurements::gap).min().orElseThrow();
    }

    static double miss(History history) {
        Point centroid = history.lastBody().centroid();
        return Math.hypot(centroid.x() - UPPER_DROP.x(), centroid.y() - UPPER_DROP.y());
    }

    private static Check checkMerge(Settings settings, int columns, int rows) {
        return Check.within(
                columns + " × " + rows + ", 0.04 m: merge time (s)",
                simulate(settings, columns, rows, "0.04", 2.8)
                        .last()
                        .mergeTime()
                        .orElse(Double.NaN),
                MERGE_TIME,
                0.03);
    }

    private static double worstAreaChange(Measurements start, Measurements now) {
        return start.bodies().size() != now.bodies().size()
                ? Double.NaN
                : IntStream.range(0, now.bodies().size())
                        .mapToDouble(k -> Math.abs(now.bodies().get(k).area()
                                        / start.bodies().get(k).area()
                                - 1))
                        .max()
                        .orElseThrow();
    }
}
