package lamella.render.pane;

import java.awt.Color;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamella.curvature.Scheme;
import lamella.render.Layer;
import lamella.render.View;
import lamella.render.style.ColourMap;
import lamella.render.style.ColourScale;
import lamella.render.style.Palette;
import lamella.simulation.Quantity;

/** The colours that a view is painted in, for formats that hold few. */
public final class Swatches {
    private final Set<Integer> colours = new LinkedHashSet<>();

    private Swatches() {}

    /** The most needed first: flat colours, the colour maps, and then the blends at the edges of lines. */
    public static int[] of(Palette palette, View view, List<Scheme> schemes) {
        Swatches swatches = new Swatches();
        int ink = palette.ink().getRGB();
        swatches.blend(palette.background().getRGB(), ink, 16);
        swatches.blend(palette.fluid().getRGB(), palette.body().getRGB(), 2);
        swatches.blend(palette.blank().getRGB(), ink, 2);
        swatches.blend(palette.mutedInk().getRGB(), palette.accent().getRGB(), 1);
        for (Scheme scheme : schemes) {
            Color colour = palette.of(scheme);
            swatches.blend(colour.getRGB(), palette.fluid().getRGB(), view.overlay() ? 16 : 1);
        }
        ColourScale scale = view.scale() == null ? ColourScale.linear(-1, 1) : view.scale();
        ColourMap map = new ColourMap(palette, view.field(), scale);
        swatches.sample(map, 129);
        if (view.shows(Layer.INTERFACE_CURVATURE)) {
            swatches.sample(new ColourMap(palette, Quantity.CURVATURE, ColourScale.linear(-1, 1)), 33);
        }
        for (int k = 0; k <= 16; k++) {
            int colour = map.argb(scale.valueAt(k / 16.0));
            swatches.blend(colour, ink, 4);
            swatches.blend(colour, palette.body().getRGB(), 2);
        }
        return swatches.colours.stream().mapToInt(Integer::intValue).toArray();
    }

    private void sample(ColourMap map, int count) {
        for (int k = 0; k < count; k++) {
            colours.add(map.argb(map.scale().valueAt(k / (count - 1.0))));
        }
    }

    private void blend(int from, int to, int steps) {
        for (int k = 0; k <= steps; k++) {
            colours.add(ColourMap.mix(from, to, 256 * k / steps));
        }
    }
}
