package lamella.render.pane;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamella.render.Layer;
import lamella.render.View;
import lamella.render.style.ColourMap;
import lamella.render.style.ColourScale;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.simulation.Quantity;

/** The colours that a view is painted in, for formats that hold few. */
public final class Swatches {
    private final Set<Integer> colours = new LinkedHashSet<>();

    private Swatches() {}

    /** The most needed first: flat colours, the colour maps, and then the blends at the edges of lines. */
    public static int[] of(Palette palette, View view, List<Series> series) {
        Swatches swatches = new Swatches();
        int ink = palette.ink().getRGB();
        swatches.blend(palette.background().getRGB(), ink, 16);
        ColourScale scale = view.scale() == null ? ColourScale.linear(-1, 1) : view.scale();
        ColourMap map = view.colourMap(palette, scale);
        int body = map.body().getRGB();
        swatches.blend(palette.fluid().getRGB(), body, 2);
        swatches.blend(body, ink, 2);
        swatches.blend(palette.mutedInk().getRGB(), palette.accent().getRGB(), 1);
        for (Series each : series) {
            swatches.blend(each.colour(palette).getRGB(), palette.fluid().getRGB(), view.overlay() ? 16 : 1);
        }
        swatches.sample(map, view.left() == null ? 129 : 81);
        view.leftView()
                .ifPresent(left -> swatches.sample(
                        left.colourMap(palette, left.scale() == null ? ColourScale.linear(-1, 1) : left.scale()), 81));
        if (view.shows(Layer.INTERFACE_CURVATURE)) {
            swatches.sample(new ColourMap(palette, Quantity.CURVATURE, ColourScale.linear(-1, 1)), 33);
        }
        for (int k = 0; k <= 16; k++) {
            int colour = map.argb(scale.valueAt(k / 16.0));
            swatches.blend(colour, ink, 4);
            swatches.blend(colour, body, 2);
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
