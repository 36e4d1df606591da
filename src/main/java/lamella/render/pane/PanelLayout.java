package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lamella.curvature.Inspection;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.AutoScale;
import lamella.render.Axes;
import lamella.render.ColourBar;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.Viewport;
import lamella.render.style.ColourScale;
import lamella.render.style.PageStyle;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.render.style.Sheet;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import org.jspecify.annotations.Nullable;

/**
 * A figure's panels: runs as columns and times as rows, with shared axes and one colour bar. A row that is too long for
 * the page wraps, so that the text keeps its size. A lone run's times stand side by side, like a strip of photographs.
 *
 * <p>The layout needs no frame. A figure's size is thus known before it is computed, and is the same throughout an
 * animation.
 */
public final class PanelLayout {
    private static final double COLUMN_GAP = 14;
    private static final double ROW_GAP = 7;
    private static final double BAR = 62;
    private static final double TALLEST_BAR = 240;
    private static final double LEAST_PANEL = 96;
    private static final double LEAST_STRIP_HEIGHT = 80;

    /** 200 mm, which leaves room on a page for the axes and a caption. */
    private static final double TALLEST_PANEL = 800;

    private final Grid grid;
    private final View view;
    private final @Nullable Point inspected;
    private final List<Series> series;
    private final String note;
    private final Region region;
    private final int panelsEachTime;
    private final int rowLength;
    private final int linesEachRow;
    private final int rows;
    private final int columns;
    private final PageStyle style;
    private final double indent;
    private final double left;
    private final double panelWidth;
    private final double panelHeight;
    private final Headings headings;
    private final int legendLines;

    /**
     * Lays out a panel for each case at each time.
     *
     * @param inspected if not null, each panel shows what its scheme did at the nearest node, in place of a field
     * @param labelled times with as many decimals as any that will be shown
     */
    public PanelLayout(
            PageStyle wanted,
            List<Scenario> cases,
            View view,
            @Nullable Point inspected,
            int times,
            List<Double> labelled) {
        this.view = view;
        this.inspected = inspected;
        grid = cases.get(0).grid();
        series = Series.of(cases);
        note = Series.gridNote(cases);
        region = cases.stream()
                .map(each -> regionIn(each.grid()))
                .reduce(Region::union)
                .orElseThrow();
        panelsEachTime = view.overlay() ? 1 : cases.size();
        rowLength = panelsEachTime == 1 ? times : panelsEachTime;
        // The numbers' width depends on the panels' size, which in turn depends on it, so the widest is allowed for.
        double axis = PageStyle.MARGIN
                + IntStream.rangeClosed(1, rowLength + 1)
                        .mapToObj(count -> new Viewport(grid, region, 0, 0, wanted.width() / count / region.width()))
                        .mapToDouble(rough -> new Axes(rough, wanted.palette()).left())
                        .max()
                        .orElseThrow();
        double beside = axis + (hasBar() ? BAR : 8);
        style = wanted.atLeast(beside + LEAST_PANEL);
        double aspect = region.width() / region.height();
        double least = panelsEachTime == 1 ? Math.max(LEAST_PANEL, LEAST_STRIP_HEIGHT * aspect) : LEAST_PANEL;
        int fitting = Math.max(1, (int) ((style.width() - beside + COLUMN_GAP) / (least + COLUMN_GAP)));
        linesEachRow = (rowLength + fitting - 1) / fitting;
        rows = times * panelsEachTime / rowLength * linesEachRow;
        columns = (rowLength + linesEachRow - 1) / linesEachRow;
        double widest = (style.width() - beside - (columns - 1) * COLUMN_GAP) / columns;
        panelWidth = Math.min(widest, Math.max(LEAST_PANEL, aspect * Math.max(TALLEST_PANEL, style.width())));
        indent = columns * (widest - panelWidth) / 2;
        left = axis + indent;
        panelHeight = panelWidth * region.height() / region.width();
        List<String> names = view.overlay()
                ? List.of("")
                : series.stream().map(Series::label).toList();
        headings = new Headings(names, times, panelWidth, cases.get(0).time(), labelled, inspected != null);
        legendLines = Legend.linesFor(view, series, inspected != null, note, legendRoom());
    }

    /** Whether any of the frames has an interface near enough to the inspected node for a scheme to work there. */
    public boolean canInspect(List<Frame> frames) {
        return frames.stream().anyMatch(frame -> inspect(frame).isPresent());
    }

    /**
     * Fills the panels.
     *
     * @param frames for each time, a frame a case
     * @param scaled the view, with its colour ranges fixed
     */
    public Sheet sheet(List<List<Frame>> frames, View scaled) {
        double height = bottom() + Axes.BOTTOM + legendLines * Legend.LINE_HEIGHT + PageStyle.MARGIN;
        return new Sheet(style.width(), height, (g, resolution) -> {
            style.paint(g, height);
            paintAll(g, resolution, frames, scaled);
        });
    }

    private void paintAll(Graphics2D g, double resolution, List<List<Frame>> frames, View scaled) {
        Palette palette = style.palette();
        List<Frame> all = frames.stream().flatMap(List::stream).toList();
        ColourScale scale = new AutoScale().follow(scaled, all);
        Legend legend = new Legend(palette);
        for (int panel = 0; panel < frames.size() * panelsEachTime; panel++) {
            List<Frame> atTime = frames.get(panel / panelsEachTime);
            int place = panel % panelsEachTime;
            int row = panel / rowLength * linesEachRow + panel % rowLength / columns;
            int column = panel % rowLength % columns;
            Frame frame = atTime.get(place);
            Optional<Inspection> inspection = inspect(frame);
            Pane pane = new Pane(
                    view.overlay() ? atTime : List.of(frame),
                    scaled,
                    scale,
                    inspection.orElse(null),
                    all,
                    view.overlay() ? series : List.of(series.get(place)));
            legend.addAll(new Plot(palette)
                    .paint(g, viewport(frame.grid(), row, column), resolution, pane, inspected == null));
            Viewport viewport = viewport(grid, row, column);
            boolean lowest = panel + columns >= frames.size() * panelsEachTime && row >= rows - linesEachRow;
            new Axes(viewport, palette).paint(g, lowest, column == 0);
            g.setColor(palette.ink());
            headings.paint(
                    g,
                    viewport.area(),
                    panel,
                    inspection.map(InspectionMarks::result).orElseGet(() -> headings.time(frame.time())));
        }
        if (hasBar()) {
            Rectangle2D room =
                    new Rectangle2D.Double(style.width() - indent - BAR + 12, top(0), BAR, bottom() - top(0));
            ColourBar.paintAll(g, palette, scaled, scale, room, TALLEST_BAR);
        }
        legend.addNote(note);
        legend.paintBelow(g, left, bottom() + Axes.BOTTOM, legendRoom(), legendLines);
    }

    private Viewport viewport(Grid shown, int row, int column) {
        return new Viewport(
                shown, region, left + column * (panelWidth + COLUMN_GAP), top(row), panelWidth / region.width());
    }

    private Region regionIn(Grid shown) {
        if (inspected == null || view.region() != null) {
            return view.regionIn(shown);
        }
        Point node = new Point(shown.x(shown.columnAt(inspected.x())), shown.y(shown.rowAt(inspected.y())));
        return InspectionCard.around(shown, node).within(shown);
    }

    private Optional<Inspection> inspect(Frame frame) {
        return inspected == null
                ? Optional.empty()
                : frame.inspect(
                        frame.scheme(),
                        frame.grid().columnAt(inspected.x()),
                        frame.grid().rowAt(inspected.y()));
    }

    private boolean hasBar() {
        return !view.overlay() && inspected == null;
    }

    private double legendRoom() {
        return style.width() - left - PageStyle.MARGIN;
    }

    private double top(int row) {
        return style.top() + headings.height() + row * (panelHeight + ROW_GAP + headings.height());
    }

    private double bottom() {
        return top(rows - 1) + panelHeight;
    }
}
