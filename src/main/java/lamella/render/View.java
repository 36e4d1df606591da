package lamella.render;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import lamella.grid.Grid;
import lamella.render.style.ColourScale;
import lamella.simulation.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * How frames are looked at. All panes of a comparison share one view.
 *
 * @param region null for the whole domain
 * @param scale null for an automatic colour range
 * @param overlay whether every scheme's interface is drawn in one pane, with no field
 */
public record View(
        Quantity field,
        Set<Layer> layers,
        @Nullable Region region,
        @Nullable ColourScale scale,
        boolean overlay) {

    public static final View DEFAULT =
            new View(Quantity.CURVATURE, EnumSet.of(Layer.INTERFACE, Layer.GRID), null, null, false);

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
        return other == field ? this : new View(other, layers, region, null, overlay);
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
        return new View(field, others, region, scale, overlay);
    }

    public View withRegion(@Nullable Region other) {
        return new View(field, layers, other, scale, overlay);
    }

    public View withScale(@Nullable ColourScale other) {
        return new View(field, layers, region, other, overlay);
    }

    public View withOverlay(boolean other) {
        return new View(field, layers, region, scale, other);
    }
}
