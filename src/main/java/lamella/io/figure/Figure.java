package lamella.io.figure;

import java.util.List;
import lamella.grid.Point;
import lamella.io.Variant;
import lamella.io.image.Page;
import lamella.render.View;
import lamella.render.chart.Chart;
import lamella.render.chart.Charts;
import lamella.render.pane.PanelLayout;
import lamella.render.style.NumberLabels;
import lamella.render.style.Sheet;
import lamella.render.style.Text;
import lamella.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a figure. A PNG file carries it.
 *
 * @param variants a column each, or a curve each
 * @param times a row each, earliest first. A chart goes up to the last, or shows the interface then.
 * @param chart drawn in place of the panels, if not null
 * @param inspected if not null, each panel shows what its scheme did at the node nearest to this point
 */
public record Figure(
        Scenario scenario,
        List<Variant> variants,
        List<Double> times,
        View view,
        Page page,
        @Nullable Chart chart,
        @Nullable Point inspected) {

    private static final double LEAST_POINTS = 7;

    public Figure {
        variants = variants.stream().distinct().toList();
        times = times.stream().sorted().distinct().toList();
    }

    /** Panels of a field. */
    public Figure(Scenario scenario, List<Variant> variants, List<Double> times, View view, Page page) {
        this(scenario, variants, times, view, page, null, null);
    }

    /** A size in pixels. */
    public record Size(long width, long height) {}

    /** The case of each variant. Throws {@link BadInput} if one cannot run. */
    public List<Scenario> cases() {
        return variants.stream().map(variant -> variant.applyTo(scenario)).toList();
    }

    /** Advice on what a journal may not accept. */
    public List<String> warnings() {
        double points =
                Page.POINTS_PER_MM * Text.SMALL * page.width() / emptySheet().width();
        return points >= LEAST_POINTS
                ? List.of()
                : List.of("At this width the smallest text is " + NumberLabels.fixed(points - 0.05, 1)
                        + " pt, and journals ask for 7. Make the figure at least "
                        + (int) Math.ceil(page.width() * LEAST_POINTS / points) + " mm wide.");
    }

    public double lastTime() {
        return times.get(times.size() - 1);
    }

    /** One column of a journal for a lone panel, else two. */
    public double usualWidth() {
        boolean lone = chart == null && times.size() <= 1 && (variants.size() == 1 || view.overlay());
        return Page.DEFAULT.width() / (lone ? 2 : 1);
    }

    public Figure withScenario(Scenario other) {
        return new Figure(other, variants, times, view, page, chart, inspected);
    }

    public Figure withVariants(List<Variant> others) {
        return new Figure(scenario, others, times, view, page, chart, inspected);
    }

    public Figure withPage(Page other) {
        return new Figure(scenario, variants, times, view, other, chart, inspected);
    }

    public Size pixels() {
        return pixels(emptySheet());
    }

    private Sheet emptySheet() {
        return chart != null ? Charts.sheet(page.style(), chart, cases(), List.of()) : layout().sheet(List.of(), view);
    }

    Size pixels(Sheet empty) {
        double aspect = empty.height() / empty.width();
        return new Size(page.pixelsAcross(), Math.max(1, Math.round(aspect * page.pixelsAcross())));
    }

    PanelLayout layout() {
        return layout(times);
    }

    PanelLayout layout(List<Double> labelled) {
        return new PanelLayout(page.style(), cases(), view, inspected, times.size(), labelled);
    }

    Figure at(double time, View shown) {
        return new Figure(scenario, variants, List.of(time), shown, page, chart, inspected);
    }
}
