package lamella.ui.pane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.style.NumberLabels;
import lamella.render.style.Unit;
import lamella.scenario.Physics;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;
import lamella.simulation.Quantity;

/** The values at the node under the cursor, in words. Derived fields are computed once for the frames on show. */
final class Readout {
    private static final double SOLVER_ROUNDING = 1e-10;
    private static final double FLOAT_ROUNDING = 1e-6;

    private final Map<Key, NodeValues> fields = new HashMap<>();

    private record Key(Frame frame, Quantity quantity) {}

    void keepOnly(List<Frame> shown) {
        fields.keySet().removeIf(key -> !shown.contains(key.frame()));
    }

    /** As "κ = −2.01 1/m". */
    String of(Frame frame, Quantity quantity, Point at) {
        NodeValues field = fields.computeIfAbsent(new Key(frame, quantity), unused -> frame.field(quantity));
        // A mirror image turns the other way.
        double sign = quantity == Quantity.VORTICITY && Nodes.isInMirror(frame.grid(), at) ? -1 : 1;
        return words(frame, quantity, sign * Nodes.value(field, at), at);
    }

    /** The node's place and the fields that a frame stores. */
    String summary(String pane, Frame frame, Point at) {
        Point node = Nodes.nearest(frame.grid(), at);
        StringJoiner line = new StringJoiner("   ");
        Unit unit = Unit.length(frame.grid());
        double x = Nodes.isInMirror(frame.grid(), at) ? -node.x() : node.x();
        line.add(pane + " at (" + place(x, frame.grid(), unit) + ", " + place(node.y(), frame.grid(), unit) + ") "
                + unit.symbol() + ":");
        line.add(of(frame, Quantity.CURVATURE, at));
        if (frame.scenario().physics() != null) {
            line.add(of(frame, Quantity.PRESSURE, at));
            line.add(words(frame, Quantity.SPEED, speed(frame, at), at));
        }
        return line.add(of(frame, Quantity.LEVEL_SET, at)).toString();
    }

    private static String words(Frame frame, Quantity quantity, double value, Point at) {
        double shown = Math.abs(value) < noise(frame, quantity, at) ? 0 : value;
        Unit unit =
                quantity == Quantity.LEVEL_SET ? Unit.length(frame.grid()) : Unit.of(quantity.unit(), Math.abs(shown));
        return quantity.symbol() + " = " + unit.format(shown, 3);
    }

    /** Below this a value is rounding error about zero: the solver's, or that of differences between stored floats. */
    private static double noise(Frame frame, Quantity quantity, Point at) {
        double cell = frame.grid().minSpacing();
        double speed = cell / frame.scenario().time().frame();
        Physics physics = frame.scenario().physics();
        return switch (quantity) {
            case CURVATURE -> SOLVER_ROUNDING / cell;
            case LEVEL_SET -> SOLVER_ROUNDING * cell;
            case SPEED -> SOLVER_ROUNDING * speed;
            case PRESSURE ->
                physics == null
                        ? 0
                        : SOLVER_ROUNDING
                                * (physics.outer().density() * speed * speed + physics.surfaceTension() / cell);
            case VORTICITY -> (SOLVER_ROUNDING * speed + FLOAT_ROUNDING * speed(frame, at)) / cell;
            case QUALITY -> FLOAT_ROUNDING;
        };
    }

    private static double speed(Frame frame, Point at) {
        return Math.hypot(Nodes.value(frame.velocityX(), at), Nodes.value(frame.velocityY(), at));
    }

    private static String place(double coordinate, Grid grid, Unit unit) {
        return NumberLabels.format(
                Math.abs(coordinate) < FLOAT_ROUNDING * grid.minSpacing() ? 0 : unit.fromSi(coordinate), 4);
    }
}
