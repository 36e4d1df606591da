package lamella.ui.pane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import lamella.grid.Point;
import lamella.render.style.NumberLabels;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;
import lamella.simulation.Quantity;

/** The values at the node under the cursor, in words. Derived fields are computed once for the frames on show. */
final class Readout {
    private final Map<Key, NodeValues> fields = new HashMap<>();

    private record Key(Frame frame, Quantity quantity) {}

    void keepOnly(List<Frame> shown) {
        fields.keySet().removeIf(key -> !shown.contains(key.frame()));
    }

    /** As "κ = −2.01 1/m". */
    String of(Frame frame, Quantity quantity, Point at) {
        NodeValues field = fields.computeIfAbsent(new Key(frame, quantity), unused -> frame.field(quantity));
        return words(quantity, Nodes.value(field, at));
    }

    /** The node's place and the fields that a frame stores. */
    String summary(String pane, Frame frame, Point at) {
        Point node = Nodes.nearest(frame.grid(), at);
        StringJoiner line = new StringJoiner("   ");
        line.add(pane + " at (" + NumberLabels.format(node.x(), 4) + ", " + NumberLabels.format(node.y(), 4) + ") m:");
        line.add(of(frame, Quantity.CURVATURE, at));
        if (frame.scenario().physics() != null) {
            line.add(of(frame, Quantity.PRESSURE, at));
            line.add(words(
                    Quantity.SPEED,
                    Math.hypot(Nodes.value(frame.velocityX(), at), Nodes.value(frame.velocityY(), at))));
        }
        return line.add(of(frame, Quantity.LEVEL_SET, at)).toString();
    }

    private static String words(Quantity quantity, double value) {
        return (quantity.symbol() + " = " + NumberLabels.format(value, 3) + " " + quantity.unit()).strip();
    }
}
