package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.DoubleStream;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.Layer;
import lamella.render.Magnitudes;
import lamella.render.Pane;
import lamella.render.Viewport;
import lamella.render.style.ColourScale;
import lamella.render.style.Ticks;
import lamella.render.style.Unit;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;
import lamella.simulation.Quantity;

/** Lines of equal pressure on each side of the interface. They stop at it, as pressure jumps. */
final class PressureContours {
    private static final int LEVELS = 20;
    private static final int SAMPLES_A_SIDE = 48;
    private static final double WIDTH = 0.6;

    private final Viewport viewport;
    private final TwoSidedField field;
    private final NodeValues phi;
    private final Path2D lines = new Path2D.Float();

    private PressureContours(Viewport viewport, Frame frame) {
        this.viewport = viewport;
        field = new TwoSidedField(frame, Quantity.PRESSURE, viewport.region());
        phi = frame.field(Quantity.LEVEL_SET);
    }

    static void paint(Graphics2D g, Viewport viewport, Pane pane, Pen ink, Legend legend) {
        ColourScale scale = pane.scale();
        boolean onTheBar = pane.view().field() == Quantity.PRESSURE && !scale.stretched();
        double step = onTheBar ? Ticks.step((scale.max() - scale.min()) / LEVELS) : step(pane.compared());
        PressureContours contours = new PressureContours(viewport, pane.frame());
        contours.trace(contours.field.outer, 1, step);
        if (!pane.view().shows(Layer.OUTER_ONLY)) {
            contours.trace(contours.field.inner, -1, step);
        }
        Pen pen = ink.faded(0.55);
        pen.stroke(g, contours.lines, WIDTH);
        legend.addLine("pressure, every " + Unit.of("Pa", step).format(step, 3), pen, WIDTH);
    }

    /** The case's own step, or a wider one where an impact would otherwise fill the pane with lines. */
    static double step(List<Frame> frames) {
        double usual = Magnitudes.pressureStep(frames.get(0).scenario());
        double spread = frames.stream()
                .mapToDouble(frame -> Math.max(spread(frame, 1), spread(frame, -1)))
                .max()
                .orElseThrow();
        return spread > 2 * LEVELS * usual ? Ticks.step(spread / LEVELS) : usual;
    }

    /** The range of the pressure where {@code side} · φ is positive, less a twentieth of the nodes at each end. */
    private static double spread(Frame frame, int side) {
        Grid grid = frame.grid();
        NodeValues pressure = frame.field(Quantity.PRESSURE);
        NodeValues phi = frame.field(Quantity.LEVEL_SET);
        DoubleStream.Builder samples = DoubleStream.builder();
        for (int j = 0; j < grid.ny(); j += 1 + grid.ny() / SAMPLES_A_SIDE) {
            for (int i = 0; i < grid.nx(); i += 1 + grid.nx() / SAMPLES_A_SIDE) {
                if (side * phi.at(i, j) > 0) {
                    samples.add(pressure.at(i, j));
                }
            }
        }
        double[] sorted = samples.build().filter(Double::isFinite).sorted().toArray();
        int tail = sorted.length / 20;
        return sorted.length == 0 ? 0 : sorted[sorted.length - 1 - tail] - sorted[tail];
    }

    /** Traces the part where {@code side} · φ is positive. */
    private void trace(float[] pressure, int side, double step) {
        LevelLines.trace(pressure, field.nodes.columns(), 0, step, (x0, y0, x1, y1) -> {
            Point start = place(x0, y0);
            Point end = place(x1, y1);
            double from = side * phi.sample(start.x(), start.y());
            double to = side * phi.sample(end.x(), end.y());
            if (from > 0 || to > 0) {
                double along = from / (from - to);
                Point crossing = place(x0 + along * (x1 - x0), y0 + along * (y1 - y0));
                lines.append(viewport.line(from > 0 ? start : crossing, to > 0 ? end : crossing), false);
            }
        });
    }

    private Point place(double column, double row) {
        Grid grid = viewport.grid();
        return new Point(grid.x(field.nodes.i0()) + column * grid.dx(), grid.y(field.nodes.j0()) + row * grid.dy());
    }
}
