package lamella.render.style;

import java.util.regex.Pattern;

/** The colour maps to choose from. The standard ones are Matplotlib's, sampled at even steps. */
public enum Colours {
    /** Diverging for a signed field, else sequential, in shades that suit the palette. */
    AUTO("auto", "Automatic", ""),
    VIRIDIS("viridis", "Viridis", "440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725"),
    PLASMA("plasma", "Plasma", "0d0887 46039f 7201a8 9c179e bd3786 d8576b ed7953 fb9f3a fdca26 f0f921"),
    INFERNO("inferno", "Inferno", "000004 1b0c41 4a0c6b 781c6d a52c60 cf4446 ed6925 fb9b06 f7d13d fcffa4"),
    CIVIDIS("cividis", "Cividis", "00224e 123570 3b496c 575d6d 707173 8a8678 a59c74 c3b369 e1cc55 fee838"),
    COOLWARM("coolwarm", "Cool to warm", "3b4cc0 6282ea 8db0fe b9d0f9 dddcdc f5c4ac f4987a dd5f4b b40426"),
    GREY("grey", "Grey", "ffffff f0f0f0 d9d9d9 bdbdbd 969696 737373 525252 252525 000000");

    private final String key;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
    private final int[] stops;

    Colours(String key, String label, String stops) {
        this.key = key;
        this.label = label;
        this.stops = Pattern.compile("\\w+")
                .matcher(stops)
                .results()
                .mapToInt(hex -> Integer.parseInt(hex.group(), 16))
                .toArray();
    }

    /** The name on the command line and in files. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** A standard map's colour at a fraction from 0 to 1. */
    int at(double fraction) {
        double position = fraction * (stops.length - 1);
        int stop = Math.min(stops.length - 2, (int) position);
        return ColourMap.mix(stops[stop], stops[stop + 1], (int) Math.round(256 * (position - stop)));
    }
}
