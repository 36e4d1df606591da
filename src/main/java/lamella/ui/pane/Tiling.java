package lamella.ui.pane;

import java.awt.geom.Rectangle2D;
import lamella.grid.Grid;
import lamella.render.Region;
import lamella.render.Viewport;

/**
 * The rows and columns that show a domain largest in so many panes, whether it is tall or wide.
 *
 * <p>The panes share their axes: only those along the left and the bottom are numbered. Each of the others tucks the
 * blank margin for its numbers under its neighbour.
 *
 * @param width of a pane's picture, margins included
 * @param height of a pane's picture, which stands under its caption
 * @param caption the height of a caption, which has two lines over a narrow pane
 */
record Tiling(int panes, int columns, int width, int height, int caption, double pixelsPerMetre) {
    static final int ONE_LINE = 26;
    static final int TWO_LINES = 40;

    private static final int BETWEEN_CAPTIONS = 12;
    private static final int BETWEEN_PLOTS = 30;
    private static final int TUCKED_LEFT = 36;
    private static final int TUCKED_BELOW = 28;

    private static final int WIDTH_FOR_ONE_LINE = 210;

    /** From one column to the next, the room that a caption needs however narrow the domain. */
    private static final int LEAST_PITCH = 140;

    /** More rows must gain this much, since schemes compare best side by side. */
    private static final double GAIN = 1.03;

    private static final double AMPLE = 1e6;

    /**
     * With {@code filling}, the panes use all the room: a magnified view has no shape of its own.
     *
     * @param extra the pixels by which the longest name exceeds a scheme's
     */
    static Tiling best(int panes, Grid grid, double width, double height, boolean filling, int extra) {
        Tiling best = of(panes, panes, grid, width, height, filling, extra);
        for (int rows = 2; rows <= panes; rows++) {
            Tiling other = of(panes, (panes + rows - 1) / rows, grid, width, height, filling, extra);
            if (other.pixelsPerMetre > GAIN * best.pixelsPerMetre) {
                best = other;
            }
        }
        return best;
    }

    private static Tiling of(
            int panes, int columns, Grid grid, double width, double height, boolean filling, int extra) {
        Tiling roomy = of(panes, columns, ONE_LINE, grid, width, height, filling, extra);
        double plotWidth = filling
                ? roomy.pitch() - BETWEEN_PLOTS
                : roomy.pixelsPerMetre * Region.of(grid).width();
        return plotWidth >= WIDTH_FOR_ONE_LINE + extra
                ? roomy
                : of(panes, columns, TWO_LINES, grid, width, height, filling, extra);
    }

    private static Tiling of(
            int panes, int columns, int caption, Grid grid, double width, double height, boolean filling, int extra) {
        int rows = (panes + columns - 1) / columns;
        int pitch = Math.max(1, (int) ((width - TUCKED_LEFT) / columns));
        int mostWidth = pitch + TUCKED_LEFT;
        int mostHeight = Math.max(1, (int) ((height - TUCKED_BELOW) / rows) - caption) + TUCKED_BELOW;
        Viewport fitted = Viewport.ofPane(grid, null, mostWidth, mostHeight);
        if (filling) {
            return new Tiling(panes, columns, mostWidth, mostHeight, caption, fitted.pixelsPerMetre());
        }
        Rectangle2D plot = fitted.area();
        double axesWidth =
                mostWidth - Viewport.ofPane(grid, null, mostWidth, AMPLE).area().getWidth();
        double axesHeight = mostHeight
                - Viewport.ofPane(grid, null, AMPLE, mostHeight).area().getHeight();
        double leastWidth = Math.max(LEAST_PITCH, extra + LEAST_PITCH * 2 / 3) + TUCKED_LEFT;
        return new Tiling(
                panes,
                columns,
                (int) Math.min(mostWidth, Math.max(leastWidth, Math.ceil(plot.getWidth() + axesWidth))),
                (int) Math.min(mostHeight, Math.ceil(plot.getHeight() + axesHeight)),
                caption,
                fitted.pixelsPerMetre());
    }

    int leastCaptionWidth(int extra) {
        return Math.min(pitch(), LEAST_PITCH + extra) - BETWEEN_CAPTIONS;
    }

    private int pitch() {
        return width - TUCKED_LEFT;
    }

    int left(int pane) {
        return pane % columns * pitch();
    }

    /** Of the pane's picture. */
    int top(int pane) {
        return caption + pane / columns * (caption + height - TUCKED_BELOW);
    }

    boolean isLeftmost(int pane) {
        return pane % columns == 0;
    }

    boolean isLowest(int pane) {
        return pane + columns >= panes;
    }

    int totalWidth() {
        return left(columns - 1) + width;
    }

    int totalHeight() {
        return top(panes - 1) + height;
    }
}
