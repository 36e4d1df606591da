package lamella.render;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import lamella.grid.Grid;
import lamella.render.style.ColourScale;
import lamella.render.style.Ticks;
import lamella.scenario.Physics;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;
import lamella.simulation.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Chooses colour ranges that do not flicker: round limits that ignore the few most extreme nodes, and that are held
 * until the values outgrow them or shrink to a small part of them. Use from one thread at a time.
 */
public final class AutoScale {
    private static final double IGNORED_TAIL = 0.003;
    private static final double OUTGROWN = 0.1;
    private static final double SHRUNK = 0.25;
    private static final int SAMPLES_A_SIDE = 48;

    /** Below this a field is rounding noise about zero, and any range will do. */
    private static final double NOISE = 1e-12;

    private @Nullable ColourScale held;
    private @Nullable View heldFor;
    private @Nullable AutoScale leftHalf;

    /** The range for these frames, which are all shown on one scale; the view's own if that is fixed. */
    public ColourScale follow(View view, List<Frame> frames) {
        if (view.scale() != null) {
            return view.scale();
        }
        if (view.field() == Quantity.CURVATURE) {
            return Magnitudes.curvatureScale(frames);
        }
        if (view.field() == Quantity.LEVEL_SET) {
            double reach = Ticks.roundUp(frames.stream()
                    .mapToDouble(frame -> Magnitudes.band(view.field(), frame.grid()))
                    .max()
                    .orElseThrow());
            return ColourScale.linear(-reach, reach);
        }
        if (view.field() == Quantity.QUALITY) {
            return ColourScale.linear(0, 1);
        }
        ColourScale wanted = wanted(view, frames);
        if (held == null || heldFor == null || !sameValues(view, heldFor) || !suits(held, wanted)) {
            held = new ColourScale(-Ticks.roundUp(-wanted.min()), Ticks.roundUp(wanted.max()), wanted.stretched());
            heldFor = view;
        }
        return held;
    }

    /** The view with the range of its left half fixed for these frames, or with no left half if they have no axis. */
    public View withLeftScale(View view, List<Frame> frames) {
        View half = frames.stream()
                .flatMap(frame -> view.leftView(frame.grid()).stream())
                .findFirst()
                .orElse(null);
        if (half == null) {
            return view.withLeft(null);
        }
        if (leftHalf == null) {
            leftHalf = new AutoScale();
        }
        return view.withLeft(new View.Half(half.field(), leftHalf.follow(half, frames)));
    }

    /** The view with all its ranges fixed for these frames. */
    public View scaled(View view, List<Frame> frames) {
        return withLeftScale(view, frames).withScale(follow(view, frames));
    }

    /** Forgets the range held, as for a new case. */
    public void reset() {
        held = null;
        leftHalf = null;
    }

    private static boolean sameValues(View a, View b) {
        return a.field() == b.field() && a.shows(Layer.OUTER_ONLY) == b.shows(Layer.OUTER_ONLY);
    }

    private static boolean suits(ColourScale held, ColourScale wanted) {
        double slack = OUTGROWN * held.reach();
        return held.stretched() == wanted.stretched()
                && wanted.min() >= held.min() - slack
                && wanted.max() <= held.max() + slack
                && wanted.reach() >= SHRUNK * held.reach();
    }

    private static ColourScale wanted(View view, List<Frame> frames) {
        double low = 0;
        double high = 0;
        for (Frame frame : frames) {
            double[] values = samples(view, frame);
            if (values.length > 0) {
                int tail = (int) (IGNORED_TAIL * values.length);
                low = Math.min(low, values[tail]);
                high = Math.max(high, values[values.length - 1 - tail]);
            }
        }
        double reach = Math.max(-low, high) > NOISE ? Math.max(-low, high) : 1;
        if (view.field() == Quantity.SPEED) {
            return ColourScale.linear(0, reach);
        }
        Physics physics = frames.get(0).scenario().physics();
        boolean pressure = view.field() == Quantity.PRESSURE;
        if (pressure && physics != null && physics.gravity().length() > 0 && high - low > NOISE) {
            // The fluid's weight puts nearly all values on one side of zero.
            return ColourScale.linear(low < -OUTGROWN * reach ? low : 0, high > OUTGROWN * reach ? high : 0);
        }
        return new ColourScale(-reach, reach, pressure && !view.shows(Layer.OUTER_ONLY));
    }

    /** Sorted. They come from the whole domain, so that zooming keeps the colours, unless the bodies are blanked. */
    private static double[] samples(View view, Frame frame) {
        Grid grid = frame.grid();
        boolean outerOnly = view.shows(Layer.OUTER_ONLY);
        NodeRange nodes = NodeRange.covering(grid, outerOnly ? view.regionIn(grid) : Region.of(grid));
        NodeValues field = frame.field(view.field());
        NodeValues phi = frame.field(Quantity.LEVEL_SET);
        DoubleStream.Builder samples = DoubleStream.builder();
        for (int j = nodes.j0(); j <= nodes.j1(); j += Math.max(1, nodes.rows() / SAMPLES_A_SIDE)) {
            for (int i = nodes.i0(); i <= nodes.i1(); i += Math.max(1, nodes.columns() / SAMPLES_A_SIDE)) {
                if (Double.isFinite(field.at(i, j)) && !(outerOnly && phi.at(i, j) < 0)) {
                    samples.add(field.at(i, j));
                }
            }
        }
        double[] sorted = samples.build().toArray();
        Arrays.sort(sorted);
        return sorted;
    }
}
