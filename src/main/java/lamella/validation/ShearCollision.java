package lamella.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.scenario.Timing;
import lamella.simulation.Comparison;
import lamella.simulation.Contour;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** The paper's collision under every scheme: CD-2 keeps the drops apart, and the others let them merge. */
final class ShearCollision {
    /** The upper drop at t = 2 in Basilisk's level-set solver, on the paper's grid. */
    static final Point CENTROID = new Point(-0.463, 0.413);

    /** The drops are in contact while the gap is under this, in metres: a fifth of their radius. */
    private static final double CONTACT = 0.1;

    /** The paper shows two drops at the first of these times, and one at the second. */
    private static final double APART = 2.75;

    private static final double MERGED = 3.10;

    private final Timing timing;
    private final Map<Scheme, List<Measurements>> histories = new EnumMap<>(Scheme.class);
    private final Map<Scheme, Double> ripples = new EnumMap<>(Scheme.class);
    private final Map<Scheme, Double> corrections = new EnumMap<>(Scheme.class);

    ShearCollision(Settings settings, int columns, int rows, List<Scheme> schemes) {
        Scenario scenario = Presets.load("shear-collision").withCells(columns, rows);
        timing = scenario.time();
        try (Comparison comparison = Comparison.start(scenario, schemes, settings.threads())) {
            comparison.frames().forEach(this::record);
            while (!comparison.isFinished()) {
                comparison.advance();
                comparison.frames().forEach(this::record);
            }
        }
    }

    static Outcome run(Settings settings) {
        ShearCollision collision = new ShearCollision(settings, 240, 160, List.of(Scheme.values()));
        List<Check> checks = new ArrayList<>();
        for (Scheme scheme : Scheme.values()) {
            checks.add(collision.checkMerge(scheme));
        }
        double apart = Math.abs(collision.mergeTime(Scheme.LM) - collision.mergeTime(Scheme.SLM));
        checks.add(Check.under("LM and SLM merge apart by (s)", apart, 0.1));
        checks.add(Check.under("CD-2: mean film pressure in contact (Pa)", collision.meanFilmPressure(Scheme.CD2), 0));
        checks.add(Check.over("LM: mean film pressure in contact (Pa)", collision.meanFilmPressure(Scheme.LM), 0));
        checks.add(Check.over("LM: film pressure at t = 2.75 (Pa)", collision.filmPressure(Scheme.LM, APART), 0));
        checks.add(Check.under("Centroid at t = 2 from (−0.463, 0.413) (m)", collision.centroidMiss(Scheme.LM), 0.005));
        for (Scheme scheme : Scheme.values()) {
            checks.add(collision.checkDrift(scheme));
        }
        checks.add(Check.small("Own-side: ripple of κ, films from 1.1 cells", collision.ripple(Scheme.OWN_SIDE), 0.1));
        return new Outcome(
                "Shear collision, 240 × 160",
                checks,
                List.of(
                        collision.plot("Film gap", "Least gap (m)", Measurements.Film::gap),
                        collision.plot(
                                "Film pressure",
                                "Pressure above the ambient (Pa)",
                                film -> film.pressure().orElse(Double.NaN))));
    }

    /**
     * The merge time on each of a row of grids, and the least gap where the drops pass instead. An odd count, which puts a
     * node in the film's centre, stands apart.
     */
    static Outcome acrossGrids(Settings settings) {
        List<LinePlot> timePlots = new ArrayList<>();
        List<LinePlot> gapPlots = new ArrayList<>();
        for (int extra = 0; extra <= 1; extra++) {
            Map<Scheme, List<Point>> times = new EnumMap<>(Scheme.class);
            Map<Scheme, List<Point>> gaps = new EnumMap<>(Scheme.class);
            for (int rows : new int[] {48, 64, 80, 96, 128, 160, 192, 224, 256, 320}) {
                ShearCollision collision =
                        new ShearCollision(settings, rows * 3 / 2 + extra, rows + extra, List.of(Scheme.values()));
                for (Scheme scheme : Scheme.values()) {
                    times.computeIfAbsent(scheme, key -> new ArrayList<>())
                            .add(new Point(rows + extra, collision.mergeTime(scheme)));
                    gaps.computeIfAbsent(scheme, key -> new ArrayList<>())
                            .add(new Point(rows + extra, collision.leastGap(scheme)));
                }
            }
            String counts = extra == 0 ? "even cell counts" : "one more cell each way";
            timePlots.add(againstGrid("When they merge: " + counts, "Merge time (s)", times));
            gapPlots.add(againstGrid("Whether they merge: " + counts, "Least gap (m); 0 is a merge", gaps));
        }
        timePlots.addAll(gapPlots);
        return new Outcome("Merge time against the grid", List.of(), timePlots);
    }

    private static LinePlot againstGrid(String title, String axis, Map<Scheme, List<Point>> values) {
        LinePlot plot = new LinePlot(title, "Cells across the channel", axis);
        values.forEach((scheme, points) -> plot.add(scheme, Style.LINE_AND_MARKERS, points));
        return plot;
    }

    private double leastGap(Scheme scheme) {
        return Double.isNaN(mergeTime(scheme))
                ? history(scheme).stream().mapToDouble(Measurements::gap).min().orElseThrow()
                : 0;
    }

    /** NaN if the drops never merge. */
    double mergeTime(Scheme scheme) {
        return at(scheme, timing.end()).mergeTime().orElse(Double.NaN);
    }

    int bodies(Scheme scheme, double time) {
        return at(scheme, time).bodies().size();
    }

    double filmPressure(Scheme scheme, double time) {
        Measurements.Film film = at(scheme, time).film();
        return film == null ? Double.NaN : film.pressure().orElseThrow();
    }

    /** Over the frames in contact. CD-2's pressure swings as the kink passes from node to node. */
    double meanFilmPressure(Scheme scheme) {
        return history(scheme).stream()
                .map(Measurements::film)
                .flatMapToDouble(
                        film -> film == null || film.gap() >= CONTACT ? DoubleStream.empty() : film.pressure().stream())
                .average()
                .orElse(Double.NaN);
    }

    double centroidMiss(Scheme scheme) {
        Point centroid = at(scheme, 2).bodies().get(0).centroid();
        return Math.hypot(centroid.x() - CENTROID.x(), centroid.y() - CENTROID.y());
    }

    double drift(Scheme scheme) {
        return RisingBubble.worstDrift(history(scheme));
    }

    /** While the film is thick enough to resolve, the most by which κ departs from its neighbours' mean, over 1/r. */
    double ripple(Scheme scheme) {
        return 0.5 * ripples.getOrDefault(scheme, Double.NaN);
    }

    private static double rippleOf(Contour contour) {
        List<Contour.Vertex> vertices = contour.vertices();
        double worst = 0;
        for (int k = 0; k < vertices.size(); k++) {
            double before = vertices.get(k).curvature();
            double after = vertices.get((k + 2) % vertices.size()).curvature();
            worst = Math.max(
                    worst, Math.abs(vertices.get((k + 1) % vertices.size()).curvature() - 0.5 * (before + after)));
        }
        return worst;
    }

    private Check checkDrift(Scheme scheme) {
        Check drift = Check.small(scheme.label() + ": area drift up to t = 4", drift(scheme), 0.003);
        double raw = at(scheme, timing.end()).areaDrift() + corrections.getOrDefault(scheme, Double.NaN);
        return new Check(
                drift.quantity(),
                drift.measured() + " (raw " + Check.percent(raw) + ")",
                drift.expected(),
                drift.passed());
    }

    private Check checkMerge(Scheme scheme) {
        String quantity = scheme.label() + ": merge time (s)";
        String measured = Check.number(mergeTime(scheme), 4);
        return scheme == Scheme.CD2
                ? new Check(
                        quantity,
                        measured,
                        "none",
                        Double.isNaN(mergeTime(scheme)) && bodies(scheme, timing.end()) == 2)
                : new Check(
                        quantity, measured, "2.75 to 3.10", bodies(scheme, APART) == 2 && bodies(scheme, MERGED) == 1);
    }

    private void record(Frame frame) {
        histories.computeIfAbsent(frame.scheme(), scheme -> new ArrayList<>()).add(frame.measurements());
        Measurements.Film film = frame.measurements().film();
        if (film != null && film.gap() >= ThinFilms.THINNEST * frame.grid().dx()) {
            frame.contours().forEach(contour -> ripples.merge(frame.scheme(), rippleOf(contour), Math::max));
        }
        corrections.put(frame.scheme(), frame.progress().areaCorrection());
    }

    private List<Measurements> history(Scheme scheme) {
        return histories.getOrDefault(scheme, List.of());
    }

    private Measurements at(Scheme scheme, double time) {
        return history(scheme).get(timing.frameAt(time));
    }

    /** From t = 2, when the drops are about to meet. */
    private LinePlot plot(String title, String axis, ToDoubleFunction<Measurements.Film> reading) {
        LinePlot plot = new LinePlot(title, "Time (s)", axis);
        histories.forEach((scheme, history) -> plot.add(
                scheme,
                Style.LINE,
                history.stream()
                        .skip(timing.frameAt(2))
                        .map(at ->
                                new Point(at.time(), at.film() == null ? Double.NaN : reading.applyAsDouble(at.film())))
                        .toList()));
        return plot;
    }
}
