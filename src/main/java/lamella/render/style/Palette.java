package lamella.render.style;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import lamella.curvature.Scheme;

/** The colours of everything but the fields, on a light or a dark background. */
public enum Palette {
    LIGHT(0xffffff, 0x1f2328, 0x59636e, 0xffffff, 0xd6d5d2),
    DARK(0x0d1117, 0xe6edf3, 0x9198a1, 0x10151d, 0x41423f);

    /** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
    private static final List<Integer> ON_LIGHT = List.of(0xd55e00, 0x009e73, 0x0072b2, 0xcc79a7, 0xe69f00, 0x56b4e9);

    /** The same hues, with the deep blue lifted and yellow for the pale one, which would then be too like it. */
    private static final List<Integer> ON_DARK = List.of(0xf0701e, 0x12b589, 0x4aa8ec, 0xde8cba, 0xf0e442, 0xd8dee9);

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final int background;
    private final int ink;
    private final int mutedInk;
    private final int fluid;
    private final int body;

    Palette(int background, int ink, int mutedInk, int fluid, int body) {
        this.background = background;
        this.ink = ink;
        this.mutedInk = mutedInk;
        this.fluid = fluid;
        this.body = body;
    }

    /** As CSS writes it. */
    public static String hex(Color colour) {
        return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xffffff);
    }

    public Color background() {
        return new Color(background);
    }

    public Color ink() {
        return new Color(ink);
    }

    public Color mutedInk() {
        return new Color(mutedInk);
    }

    /** The scheme's colour in every pane, chart and figure. */
    @SuppressWarnings("EnumOrdinal") // A new scheme gets a colour without a line here.
    public Color of(Scheme scheme) {
        return series(scheme.ordinal());
    }

    /** The colour of one of several lines. Past the listed ones, hue and lightness both keep changing. */
    public Color series(int index) {
        List<Integer> listed = this == DARK ? ON_DARK : ON_LIGHT;
        if (index < listed.size()) {
            return new Color(listed.get(index));
        }
        double lightness = (this == DARK ? 0.6 : 0.38) + 0.11 * (index % 3);
        double hue = GOLDEN_ANGLE * (index + 4);
        return new Color(new Oklab(lightness, 0.12 * Math.cos(hue), 0.12 * Math.sin(hue)).argb());
    }

    /** The outer fluid, where no field colours it. */
    public Color fluid() {
        return new Color(fluid);
    }

    /** The inner fluid, where no field colours it. */
    public Color body() {
        return new Color(body);
    }

    /** For marks that must show on any colour map. */
    public Color accent() {
        return new Color(this == DARK ? 0xff6ad5 : 0xb5179e);
    }

    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }
}
