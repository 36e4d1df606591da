package lamella.converge;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lamella.grid.Point;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Text;
import lamella.render.style.Unit;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;

/** A study in one picture: the course of the run on each grid, and the results against the cell size. */
final class ConvergenceFigure {
    private static final Palette PALETTE = Palette.LIGHT;
    private static final int SCALE = 2;
    private static final int HEADER = 62;

    private ConvergenceFigure() {}

    static BufferedImage image(Findings findings, String headline) {
        BufferedImage plots = LinePlot.image(2, plots(findings));
        BufferedImage image =
                new BufferedImage(plots.getWidth(), plots.getHeight() + SCALE * HEADER, BufferedImage.TYPE_INT_RGB);
        double width = plots.getWidth() / (double) SCALE;
        Scenario scenario = findings.finest().scenario();
        Graphics2D g = Painting.begin(image, SCALE, PALETTE);
        g.setColor(PALETTE.ink());
        Text.plain(scenario.title() + ", " + scenario.scheme().label(), 16)
                .fitted(width - 32)
                .draw(g, width / 2, 22, Text.CENTRE);
        Text.plain(headline, Text.LARGE).fitted(width - 32).draw(g, width / 2, 45, Text.CENTRE);
        g.scale(1.0 / SCALE, 1.0 / SCALE);
        g.drawImage(plots, 0, SCALE * HEADER, null);
        g.dispose();
        return image;
    }

    private static List<LinePlot> plots(Findings findings) {
        List<GridRun> runs = findings.runs();
        List<LinePlot> plots = new ArrayList<>();
        if (runs.stream().anyMatch(run -> run.record().leastGap() > 0)) {
            plots.add(overTime(findings, "The film on each grid", "Least gap", Measurements::gap)
                    .logY());
            boolean merges = runs.stream().anyMatch(run -> run.record().mergeTime() >= 0);
            plots.add(overSpacing(findings, merges ? findings.mergeTime() : findings.leastGap()));
        }
        int id = findings.finest().finalBodies().stream()
                .mapToInt(Body::id)
                .min()
                .orElse(1);
        plots.add(
                findings.isAxisymmetric()
                        ? overTime(findings, "Width of body " + id, "Greatest diameter", ofBody(id, Body::width))
                        : overTime(
                                findings,
                                "Body " + id + " along x",
                                "Centroid x",
                                ofBody(id, body -> body.centroid().x())));
        plots.add(overTime(
                findings,
                "Body " + id + " along y",
                "Centroid y",
                ofBody(id, body -> body.centroid().y())));
        return plots;
    }

    private static LinePlot overTime(
            Findings findings, String title, String axis, ToDoubleFunction<Measurements> value) {
        Unit time = findings.unit("s");
        Unit length = findings.unit("m");
        LinePlot plot = new LinePlot(title, "Time" + time.inBrackets(), axis + length.inBrackets());
        for (GridRun run : findings.runs()) {
            // The gap ends at a merge, and its plot with it.
            int end = run.history().size();
            while (end > 0 && !Double.isFinite(value.applyAsDouble(run.history().get(end - 1)))) {
                end--;
            }
            List<Point> points = run.history().subList(0, end).stream()
                    .map(now -> new Point(time.fromSi(now.time()), length.fromSi(value.applyAsDouble(now))))
                    .toList();
            plot.add(run.name(), points.size() == 1 ? Style.MARKERS : Style.LINE, points);
        }
        return plot;
    }

    /** A series for each grid, so that it keeps its colour. */
    private static LinePlot overSpacing(Findings findings, Finding finding) {
        List<GridRun> runs = findings.runs();
        Unit length = findings.unit("m");
        Unit unit = findings.unit(finding.unit());
        String missing = String.join(
                ", ",
                IntStream.range(0, runs.size())
                        .filter(n -> finding.values().get(n).isNaN()
                                && runs.get(n).outcome().reachedTheEnd())
                        .mapToObj(n -> runs.get(n).name())
                        .toList());
        LinePlot plot = new LinePlot(
                finding.label() + (missing.isEmpty() ? " against cell size" : " (none on " + missing + ")"),
                "Cell size" + length.inBrackets(),
                finding.label() + unit.inBrackets());
        for (int n = 0; n < runs.size(); n++) {
            GridRun run = runs.get(n);
            plot.add(
                    run.name(),
                    Style.MARKERS,
                    List.of(new Point(
                            length.fromSi(run.spacing()),
                            unit.fromSi(finding.values().get(n)))));
        }
        return plot;
    }

    private static ToDoubleFunction<Measurements> ofBody(int id, ToDoubleFunction<Body> value) {
        return now -> now.bodies().stream()
                .filter(body -> body.id() == id)
                .mapToDouble(value)
                .findFirst()
                .orElse(Double.NaN);
    }
}
