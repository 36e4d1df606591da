package lamella.render;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import lamella.grid.Grid;
import lamella.render.style.ColourMap;
import lamella.render.style.ColourScale;
import lamella.render.style.Colours;
import lamella.render.style.Palette;
import lamella.simulation.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * How frames are looked at. All panes of a comparison share one view.
 *
 * @param region null for the whole domain
 * @param scale null for an automatic colour range
 * @param overlay whether every run's interface is drawn in one pane, with no field
 * @param left what the half left of the axis shows in an axisymmetric case; null for the same as the right half
 */
public record View(
        Quantity field,
        Set<Layer> layers,
        @Nullable Region region,
        @Nullable ColourScale scale,
        boolean overlay,
        Colours colours,
        @Nullable Half left) {

    public static final View DEFAULT =
            new View(Quantity.CURVATURE, EnumSet.of(Layer.INTERFACE, Layer.WALLS, Layer.GRID), null, null, false);

    /** A second field, and its colour range or null for an automatic one. */
    public record Half(Quantity field, @Nullable ColourScale scale) {}

    public View(
            Quantity field, Set<Layer> layers, @Nullable Region region, @Nullable ColourScale scale, boolean overlay) {
        this(field, layers, region, scale, overlay, Colours.AUTO, null);
    }

    public View {
        Set<Layer> ordered = EnumSet.noneOf(Layer.class);
        ordered.addAll(layers);
        layers = Collections.unmodifiableSet(ordered);
    }

    public boolean shows(Layer layer) {
        return layers.contains(layer);
    }

    /** The part of this grid's domain that the view asks for. */
    public Region regionIn(Grid grid) {
        return region == null ? Region.of(grid) : region.within(grid);
    }

    /** Another field. A fixed range belongs to its field, so it does not carry over. */
    public View withField(Quantity other) {
        return other == field ? this : new View(other, layers, region, null, overlay, colours, left);
    }

    public View withLayer(Layer layer, boolean shown) {
        Set<Layer> others = new HashSet<>(layers);
        if (shown) {
            others.add(layer);
        } else {
            others.remove(layer);
        }
        return withLayers(others);
    }

    public View withLayers(Set<Layer> others) {
        return new View(field, others, region, scale, overlay, colours, left);
    }

    public View withRegion(@Nullable Region other) {
        return new View(field, layers, other, scale, overlay, colours, left);
    }

    public View withScale(@Nullable ColourScale other) {
        return new View(field, layers, region, other, overlay, colours, left);
    }

    public View withOverlay(boolean other) {
        return new View(field, layers, region, scale, other, colours, left);
    }

    public View withColours(Colours other) {
        return new View(field, layers, region, scale, overlay, other, left);
    }

    public View withLeft(@Nullable Half other) {
        return new View(field, layers, region, scale, overlay, colours, other);
    }

    /** Another field for the left half, or null for the right half's. */
    public View withLeftField(@Nullable Quantity other) {
        if (other == null) {
            return withLeft(null);
        }
        return left != null && left.field() == other ? this : withLeft(new Half(other, null));
    }

    /** The view of the left half, if this grid has one and it shows a field of its own. */
    public Optional<View> leftView(Grid grid) {
        return grid.axisymmetric() ? leftView() : Optional.empty();
    }

    public Optional<View> leftView() {
        return left == null || overlay
                ? Optional.empty()
                : Optional.of(new View(left.field(), layers, region, left.scale(), false, colours, null));
    }

    public ColourMap colourMap(Palette palette, ColourScale range) {
        return new ColourMap(palette, field, range, colours);
    }
}
