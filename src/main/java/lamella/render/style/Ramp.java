package lamella.render.style;

import java.util.Arrays;

/** Colours whose lightness changes at a constant rate, so that equal steps in value look equal, in grey too. */
final class Ramp {
    private static final int LEVELS = 256;

    private final int[] colours = new int[LEVELS];

    /** Through colours of steadily rising or falling lightness, each placed where its lightness belongs. */
    Ramp(int... anchors) {
        Oklab[] stops = Arrays.stream(anchors).mapToObj(Oklab::of).toArray(Oklab[]::new);
        double first = stops[0].lightness();
        double span = stops[stops.length - 1].lightness() - first;
        int stop = 0;
        for (int level = 0; level < LEVELS; level++) {
            double lightness = first + span * level / (LEVELS - 1);
            while (stop < stops.length - 2 && (lightness - stops[stop + 1].lightness()) * span > 0) {
                stop++;
            }
            Oklab from = stops[stop];
            Oklab to = stops[stop + 1];
            colours[level] = from.toward(to, (lightness - from.lightness()) / (to.lightness() - from.lightness()))
                    .argb();
        }
    }

    /** The colour at a fraction from 0 to 1. */
    int at(double fraction) {
        return colours[(int) (fraction * (LEVELS - 1) + 0.5)];
    }
}
