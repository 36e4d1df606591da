package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import lamella.curvature.Inspection;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.Axes;
import lamella.render.ColourBar;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.Viewport;
import lamella.render.style.ColourScale;
import lamella.render.style.NumberLabels;
import lamella.render.style.PageStyle;
import lamella.render.style.Palette;
import lamella.render.style.Sheet;
import lamella.render.style.Text;
import lamella.simulation.Frame;
import org.jspecify.annotations.Nullable;

/**
 * A figure's panels: schemes as columns and times as rows, with shared axes and one colour bar.
 *
 * <p>The layout needs no frame. A figure's size is thus known before it is computed, and is the same throughout an
 * animation.
 */
public final class PanelLayout {
    private static final double HEADING = 19;
    private static final double COLUMN_GAP = 14;
    private static final double ROW_GAP = 7;
    private static final double BAR = 62;
    private static final double TALLEST_BAR = 240;
    private static final double LEAST_PANEL = 128;

    private final Grid grid;
    private final View view;
    private final @Nullable Point inspected;
    private final Region region;
    private final int rows;
    private final int columns;
    private final PageStyle style;
    private final double left;
    private final double panelWidth;
    private final double panelHeight;

    /** With {@code inspected}, each panel shows what its scheme did at the nearest node, in place of a field. */
    public PanelLayout(PageStyle wanted, Grid grid, View view, @Nullable Point inspected, int schemes, int times) {
        this.grid = grid;
        this.view = view;
        this.inspected = inspected;
        region = inspected != null && view.region() == null
                ? InspectionCard.around(
                                grid,
                                new Point(grid.x(grid.columnAt(inspected.x())), grid.y(grid.rowAt(inspected.y()))))
                        .within(grid)
                : view.regionIn(grid);
        rows = times;
        columns = view.overlay() ? 1 : schemes;
        // The numbers' width depends a little on the panels' size, which in turn depends on it.
        double roughScale = wanted.width() / columns / region.width();
        left = PageStyle.MARGIN + new Axes(new Viewport(grid, region, 0, 0, roughScale), wanted.palette()).left();
        double beside = left + (columns - 1) * COLUMN_GAP + (hasBar() ? BAR : 8);
        style = wanted.atLeast(beside + columns * (inspected == null ? LEAST_PANEL : 1.2 * LEAST_PANEL));
        panelWidth = (style.width() - beside) / columns;
        panelHeight = panelWidth * region.height() / region.width();
    }

    private double height() {
        boolean hasLegend = Legend.isNeededBy(view) || inspected != null;
        return bottom() + Axes.BOTTOM + (hasLegend ? Legend.LINE_HEIGHT + 2 : 0) + PageStyle.MARGIN;
    }

    /** Whether any of the frames has an interface near enough to the inspected node for a scheme to work there. */
    public boolean canInspect(List<Frame> frames) {
        return frames.stream().anyMatch(frame -> inspect(frame).isPresent());
    }

    /**
     * Fills the panels.
     *
     * @param frames for each time, a frame a scheme
     * @param times all that are to be labelled alike, in this sheet or in others of an animation
     */
    public Sheet sheet(List<List<Frame>> frames, ColourScale scale, List<Double> times) {
        int decimals = times.stream().mapToInt(NumberLabels::decimals).max().orElse(0);
        return new Sheet(style.width(), height(), (g, resolution) -> paintAll(g, resolution, frames, scale, decimals));
    }

    private void paintAll(Graphics2D g, double resolution, List<List<Frame>> frames, ColourScale scale, int decimals) {
        Palette palette = style.palette();
        style.paint(g, height());
        List<Frame> all = frames.stream().flatMap(List::stream).toList();
        Legend legend = new Legend(palette);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Frame frame = frames.get(row).get(column);
                Optional<Inspection> inspection = inspect(frame);
                List<Frame> shown = view.overlay() ? frames.get(row) : List.of(frame);
                Viewport viewport = new Viewport(
                        grid, region, left + column * (panelWidth + COLUMN_GAP), top(row), panelWidth / region.width());
                Pane pane = new Pane(shown, view, scale, inspection.orElse(null), all);
                Plot plot = new Plot(palette);
                legend.addAll(
                        inspected == null
                                ? plot.paint(g, viewport, resolution, pane)
                                : plot.paint(g, viewport, resolution, pane, FieldRaster.Coverage.NOWHERE));
                new Axes(viewport, palette).paint(g, row == rows - 1, column == 0);
                Text note = inspection.map(InspectionMarks::result).orElseGet(() -> time(frame, decimals));
                paintHeading(g, viewport, name(frame, row * columns + column), note);
            }
        }
        if (hasBar()) {
            ColourBar.paintAll(g, palette, view, scale, new Rectangle2D.Double(style.width() - BAR + 12, top(0), BAR, bottom() - top(0)), TALLEST_BAR);
        }
        legend.paintInOneLine(g, left, bottom() + Axes.BOTTOM + 2, style.width() - left - PageStyle.MARGIN);
    }

    private void paintHeading(Graphics2D g, Viewport viewport, Text name, Text note) {
        double shrink = Math.min(1, (panelWidth - 8) / (name.width() + note.width()));
        double y = viewport.area().getY() - 10;
        g.setColor(style.palette().ink());
        name.fitted(shrink * name.width()).draw(g, viewport.area().getX(), y, Text.LEFT);
        note.fitted(shrink * note.width()).draw(g, viewport.area().getMaxX(), y, Text.RIGHT);
    }

    private Text name(Frame frame, int panel) {
        String letter = rows * columns > 1 ? "(" + letters(panel) + ") " : "";
        return Text.plain(letter + (view.overlay() ? "" : frame.scheme().label()), Text.NORMAL);
    }

    private static Text time(Frame frame, int decimals) {
        if (frame.scenario().time().end() == 0) {
            return Text.plain("", Text.NORMAL);
        }
        return new Text("t", " = " + NumberLabels.fixed(frame.time(), decimals) + " s", Text.NORMAL);
    }

    /** a, b, … z, aa, ab, … */
    private static String letters(int number) {
        return (number < 26 ? "" : letters(number / 26 - 1)) + (char) ('a' + number % 26);
    }

    private Optional<Inspection> inspect(Frame frame) {
        return inspected == null
                ? Optional.empty()
                : frame.inspect(frame.scheme(), grid.columnAt(inspected.x()), grid.rowAt(inspected.y()));
    }

    private boolean hasBar() {
        return !view.overlay() && inspected == null;
    }

    private double top(int row) {
        return style.top() + HEADING + row * (panelHeight + ROW_GAP + HEADING);
    }

    private double bottom() {
        return top(rows - 1) + panelHeight;
    }
}
