package lamella.io.figure;

import java.util.List;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.image.Page;
import lamella.render.View;
import lamella.render.chart.Chart;
import lamella.render.chart.Charts;
import lamella.render.pane.PanelLayout;
import lamella.render.style.Sheet;
import lamella.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a figure. A PNG file carries it.
 *
 * @param times a row each, earliest first. A chart goes up to the last, or shows the interface then.
 * @param chart drawn in place of the panels, if not null
 * @param inspected if not null, each panel shows what its scheme did at the node nearest to this point
 */
public record Figure(
        Scenario scenario,
        List<Scheme> schemes,
        List<Double> times,
        View view,
        Page page,
        @Nullable Chart chart,
        @Nullable Point inspected) {

    public Figure {
        schemes = schemes.stream().distinct().toList();
        times = times.stream().sorted().distinct().toList();
    }

    /** Panels of a field. */
    public Figure(Scenario scenario, List<Scheme> schemes, List<Double> times, View view, Page page) {
        this(scenario, schemes, times, view, page, null, null);
    }

    /** A size in pixels. */
    public record Size(long width, long height) {}

    public double lastTime() {
        return times.get(times.size() - 1);
    }

    /** One column of a journal for a lone column of panels, else two. */
    public double usualWidth() {
        boolean lone = chart == null && (schemes.size() == 1 || view.overlay());
        return Page.DEFAULT.width() / (lone ? 2 : 1);
    }

    public Figure withScenario(Scenario other) {
        return new Figure(other, schemes, times, view, page, chart, inspected);
    }

    public Figure withSchemes(List<Scheme> others) {
        return new Figure(scenario, others, times, view, page, chart, inspected);
    }

    public Figure withPage(Page other) {
        return new Figure(scenario, schemes, times, view, other, chart, inspected);
    }

    public Size pixels() {
        return pixels(emptySheet());
    }

    private Sheet emptySheet() {
        return chart != null ? Charts.sheet(page.style(), chart, List.of()) : layout().sheet(List.of(), view);
    }

    Size pixels(Sheet empty) {
        double aspect = empty.height() / empty.width();
        return new Size(page.pixelsAcross(), Math.max(1, Math.round(aspect * page.pixelsAcross())));
    }

    PanelLayout layout() {
        return layout(times);
    }

    PanelLayout layout(List<Double> labelled) {
        return new PanelLayout(
                page.style(),
                schemes.stream().map(scenario::withScheme).toList(),
                view,
                inspected,
                times.size(),
                labelled);
    }

    Figure at(double time, View shown) {
        return new Figure(scenario, schemes, List.of(time), shown, page, chart, inspected);
    }
}
