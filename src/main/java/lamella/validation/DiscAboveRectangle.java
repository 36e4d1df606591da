package lamella.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.simulation.CurvatureError;
import lamella.simulation.Frame;
import lamella.simulation.Simulation;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** The paper's static case: a disc of κ = −4, one cell above a rectangle. */
final class DiscAboveRectangle {
    private static final Map<Scheme, Double> LIMITS =
            Map.of(Scheme.MLM, 0.05, Scheme.LM, 0.05, Scheme.SLM, 0.30, Scheme.LOLEX, 0.05, Scheme.OWN_SIDE, 0.02);

    private DiscAboveRectangle() {}

    static Outcome run(Settings settings) {
        Scenario scenario = Presets.load("disc-above-rectangle");
        Frame central = frameOf(scenario, Scheme.CD2);
        double spike = alongDisc(central).stream().mapToDouble(Point::y).max().orElseThrow();
        List<Check> checks = new ArrayList<>();
        checks.add(Check.over(
                "CD-2: spike of the wrong sign, in 1/Δx", spike * central.grid().dx(), 0.25));
        LinePlot cured = plot("The cures");
        new TreeMap<>(LIMITS).forEach((scheme, limit) -> {
            Frame frame = frameOf(scenario, scheme);
            double error = CurvatureError.worst(frame).orElseThrow();
            checks.add(Check.small(scheme.label() + ": worst error of κ on the disc", error, limit));
            cured.add(scheme, Style.LINE_AND_MARKERS, alongDisc(frame));
        });
        return new Outcome(
                "Disc above a rectangle, 101 × 101",
                checks,
                List.of(
                        plot("Central differences").add(Scheme.CD2, Style.LINE_AND_MARKERS, alongDisc(central)),
                        cured));
    }

    static Frame frameOf(Scenario scenario, Scheme scheme) {
        try (Simulation simulation = Simulation.start(scenario.withScheme(scheme), 1)) {
            return simulation.frame();
        }
    }

    /** Points (x, κ) on the underside of the disc, which is the closed contour. */
    private static List<Point> alongDisc(Frame frame) {
        return frame.contours().stream()
                .filter(contour -> contour.closed())
                .flatMap(contour -> contour.vertices().stream())
                .filter(vertex -> vertex.normalY() < -0.5)
                .map(vertex -> new Point(vertex.x(), vertex.curvature()))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    private static LinePlot plot(String title) {
        return new LinePlot(title, "x on the disc's underside (m)", "κ (1/m)")
                .reference("Exact", Style.DASHED, List.of(new Point(0.53, -4), new Point(0.97, -4)));
    }
}
