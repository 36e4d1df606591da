package lamella.render.pane;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import lamella.grid.Grid;
import lamella.render.Layer;
import lamella.render.Magnitudes;
import lamella.render.Pane;
import lamella.render.Viewport;
import lamella.render.style.ColourScale;
import lamella.render.style.NumberLabels;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Ticks;
import lamella.simulation.Quantity;

/** Lines of equal pressure, by marching squares on each side of the interface. They stop at it, as pressure jumps. */
final class PressureContours {
    private static final int LEVELS = 20;

    /** A cell that more lines would cross is left out: they would fill it. */
    private static final int MOST_IN_A_CELL = 12;

    private static final double WIDTH = 0.6;
    private static final int[] CORNER_X = {0, 1, 1, 0};
    private static final int[] CORNER_Y = {0, 0, 1, 1};

    private final Viewport viewport;
    private final TwoSidedField field;
    private final double step;
    private final Path2D lines = new Path2D.Float();

    /** Where a level crosses the sides of one cell, in cells from its lower left node. */
    private final double[] crossingX = new double[4];

    private final double[] crossingY = new double[4];

    private PressureContours(Viewport viewport, Pane pane) {
        this.viewport = viewport;
        field = new TwoSidedField(pane.frame(), Quantity.PRESSURE, viewport.region());
        ColourScale scale = pane.scale();
        boolean onTheBar = pane.view().field() == Quantity.PRESSURE && !scale.stretched();
        step = onTheBar
                ? Ticks.step((scale.max() - scale.min()) / LEVELS)
                : Magnitudes.pressureStep(pane.frame().scenario());
    }

    static void paint(Graphics2D g, Viewport viewport, Pane pane, Palette palette, Legend legend) {
        PressureContours contours = new PressureContours(viewport, pane);
        contours.trace(contours.field.outer, 1);
        if (!pane.view().shows(Layer.OUTER_ONLY)) {
            contours.trace(contours.field.inner, -1);
        }
        Color colour = Palette.translucent(palette.ink(), 0.55);
        Painting.stroke(g, contours.lines, colour, WIDTH);
        legend.add(
                "pressure, every " + NumberLabels.format(contours.step, 3) + " Pa",
                18,
                (page, left, y) -> Painting.stroke(page, new Line2D.Double(left, y, left + 18, y), colour, WIDTH));
    }

    /** Traces the part where {@code side} · φ is positive. */
    private void trace(float[] pressure, int side) {
        int columns = field.nodes.columns();
        for (int row = 0; row < field.nodes.rows() - 1; row++) {
            for (int column = 0; column < columns - 1; column++) {
                int k = row * columns + column;
                double least = Double.POSITIVE_INFINITY;
                double most = Double.NEGATIVE_INFINITY;
                boolean onThisSide = false;
                for (int corner = 0; corner < 4; corner++) {
                    double value = corner(pressure, k, corner);
                    least = value < least ? value : least;
                    most = value > most ? value : most;
                    onThisSide |= side * corner(field.phi, k, corner) > 0;
                }
                if (!onThisSide || most - least > MOST_IN_A_CELL * step) {
                    continue;
                }
                for (long level = (long) Math.ceil(least / step); level * step <= most; level++) {
                    // The ambient is zero, and its contour would wander through rounding noise.
                    if (level != 0) {
                        cross(pressure, side, column, row, level * step);
                    }
                }
            }
        }
    }

    private void cross(float[] pressure, int side, int column, int row, double level) {
        int k = row * field.nodes.columns() + column;
        int found = 0;
        for (int corner = 0; corner < 4; corner++) {
            int next = (corner + 1) % 4;
            double from = corner(pressure, k, corner) - level;
            double to = corner(pressure, k, next) - level;
            if ((from < 0) != (to < 0)) {
                double along = from / (from - to);
                crossingX[found] = CORNER_X[corner] + along * (CORNER_X[next] - CORNER_X[corner]);
                crossingY[found++] = CORNER_Y[corner] + along * (CORNER_Y[next] - CORNER_Y[corner]);
            }
        }
        for (int start = 0; start < found; start += 2) {
            double from = side * phi(k, start);
            double to = side * phi(k, start + 1);
            if (from > 0 || to > 0) {
                double atInterface = from / (from - to);
                addPoint(column, row, start, from > 0 ? 0 : atInterface, true);
                addPoint(column, row, start, to > 0 ? 1 : atInterface, false);
            }
        }
    }

    private void addPoint(int column, int row, int start, double along, boolean begins) {
        Grid grid = viewport.grid();
        double across = crossingX[start] + along * (crossingX[start + 1] - crossingX[start]);
        double up = crossingY[start] + along * (crossingY[start + 1] - crossingY[start]);
        double x = viewport.pixelX(grid.x(field.nodes.i0() + column) + across * grid.dx());
        double y = viewport.pixelY(grid.y(field.nodes.j0() + row) + up * grid.dy());
        if (begins) {
            lines.moveTo(x, y);
        } else {
            lines.lineTo(x, y);
        }
    }

    private double phi(int cell, int crossing) {
        double across = crossingX[crossing];
        double lower = (1 - across) * corner(field.phi, cell, 0) + across * corner(field.phi, cell, 1);
        double upper = (1 - across) * corner(field.phi, cell, 3) + across * corner(field.phi, cell, 2);
        return lower + crossingY[crossing] * (upper - lower);
    }

    private double corner(float[] values, int cell, int corner) {
        return values[cell + CORNER_X[corner] + CORNER_Y[corner] * field.nodes.columns()];
    }
}
