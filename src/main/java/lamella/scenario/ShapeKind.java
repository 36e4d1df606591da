package lamella.scenario;

import static lamella.scenario.Shape.AMPLITUDE;
import static lamella.scenario.Shape.ANGLE;
import static lamella.scenario.Shape.CENTRE;
import static lamella.scenario.Shape.GAP;
import static lamella.scenario.Shape.INNER_RADIUS;
import static lamella.scenario.Shape.LEVEL;
import static lamella.scenario.Shape.MAX;
import static lamella.scenario.Shape.MIN;
import static lamella.scenario.Shape.OUTER_RADIUS;
import static lamella.scenario.Shape.RADII;
import static lamella.scenario.Shape.RADIUS;
import static lamella.scenario.Shape.WAVELENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lamella.grid.Point;
import lamella.scenario.value.ValueType;

/** The kinds of shape that a case file can name. */
public enum ShapeKind {
    CIRCLE,
    ELLIPSE,
    RECTANGLE,
    LAYER,
    HORSESHOE,
    JET;

    public static final Key<ShapeKind> KEY =
            Key.of("kind", ValueType.choice(values()).alias("wavy-layer", LAYER), "Kind", "", "What the shape is.");

    /** The shape that these values make. */
    public Shape create(KeyValues in) {
        Point velocity = in.find(Shape.VELOCITY).orElse(null);
        return switch (this) {
            case CIRCLE -> new Shape.Circle(in.get(CENTRE), in.get(RADIUS), velocity);
            case ELLIPSE -> new Shape.Ellipse(in.get(CENTRE), in.get(RADII), in.get(ANGLE), velocity);
            case RECTANGLE -> new Shape.Rectangle(in.get(MIN), in.get(MAX), velocity);
            case LAYER -> new Shape.Layer(in.get(LEVEL), in.get(AMPLITUDE), in.get(WAVELENGTH), velocity);
            case HORSESHOE ->
                new Shape.Horseshoe(
                        in.get(CENTRE),
                        in.get(INNER_RADIUS),
                        in.get(OUTER_RADIUS),
                        in.get(GAP),
                        in.get(ANGLE),
                        velocity);
            case JET -> new Shape.Jet(in.get(RADIUS), in.get(AMPLITUDE), in.get(WAVELENGTH), velocity);
        };
    }

    /** A shape of this kind to start editing from, which reaches about so far from its centre. */
    public Shape example(Point centre, double reach) {
        Shape unit = switch (this) {
            case CIRCLE -> new Shape.Circle(Point.ZERO, 1, null);
            case ELLIPSE -> new Shape.Ellipse(Point.ZERO, new Point(1, 0.5), 0, null);
            case RECTANGLE -> new Shape.Rectangle(new Point(-1, -1), new Point(1, 1), null);
            case LAYER -> new Shape.Layer(0, 0, 4, null);
            case JET -> new Shape.Jet(1, 0, 10, null);
            case HORSESHOE -> new Shape.Horseshoe(Point.ZERO, 0.5, 1, 0.25, 0, null);
        };
        return unit.placed(centre, reach);
    }

    /** In the order in which they are written, from {@code kind} to {@code velocity}. */
    public List<Key<?>> keys() {
        List<Key<?>> keys = new ArrayList<>(List.of(KEY));
        example(Point.ZERO, 1).dimensions().stream().map(Map.Entry::getKey).forEach(keys::add);
        keys.add(Shape.VELOCITY);
        return keys;
    }
}
