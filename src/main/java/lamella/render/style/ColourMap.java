package lamella.render.style;

import java.awt.Color;
import lamella.simulation.Quantity;

/** Gives each value of a field its colour: diverging about zero for a signed field, else sequential. */
public record ColourMap(Palette palette, Quantity field, ColourScale scale, Colours colours) {
    // Every ramp stops well short of the ink's lightness, so that lines and arrows show on all of it.
    private static final Ramp LIGHT_NEGATIVE = new Ramp(0xf6f6f4, 0xc2ddf0, 0x6db3e2, 0x2f83d0, 0x1b59b8);
    private static final Ramp LIGHT_POSITIVE = new Ramp(0xf6f6f4, 0xfbd0b4, 0xf2906a, 0xdc4a33, 0xb30d28);
    private static final Ramp LIGHT_SEQUENTIAL = new Ramp(0xfcfbe3, 0xcfeab4, 0x7fcdb4, 0x38a6bd, 0x2f7cbd, 0x4653b5);
    private static final Ramp DARK_NEGATIVE = new Ramp(0x181d25, 0x1b3d66, 0x1f6db8, 0x3f9be6, 0x62c4ff);
    private static final Ramp DARK_POSITIVE = new Ramp(0x181d25, 0x6b2226, 0xbf3f26, 0xec7330, 0xffa042);
    private static final Ramp DARK_SEQUENTIAL = new Ramp(0x15142b, 0x35316f, 0x32609c, 0x2b92a5, 0x45b99c, 0x86d47f);

    public ColourMap(Palette palette, Quantity field, ColourScale scale) {
        this(palette, field, scale, Colours.AUTO);
    }

    public int argb(double value) {
        if (colours != Colours.AUTO) {
            boolean centred = colours == Colours.COOLWARM && diverges();
            return colours.at(centred ? (1 + scale.signed(value)) / 2 : scale.fraction(value));
        }
        boolean dark = palette == Palette.DARK;
        if (!diverges()) {
            return (dark ? DARK_SEQUENTIAL : LIGHT_SEQUENTIAL).at(scale.fraction(value));
        }
        double signed = scale.signed(value);
        Ramp negative = dark ? DARK_NEGATIVE : LIGHT_NEGATIVE;
        Ramp positive = dark ? DARK_POSITIVE : LIGHT_POSITIVE;
        return (signed < 0 ? negative : positive).at(Math.abs(signed));
    }

    /** Fills a body where the field is not shown. It is no colour of the map, so it cannot be read as a value. */
    public Color body() {
        boolean holdsGrey = colours == Colours.COOLWARM || colours == Colours.GREY || colours == Colours.CIVIDIS;
        return holdsGrey ? new Color(palette == Palette.DARK ? 0x1d4a2c : 0xd3e9c0) : palette.body();
    }

    /** The unit that suits the scale. */
    public Unit unit() {
        return Unit.of(field.unit(), scale.reach());
    }

    /** The colours of evenly spaced values from the scale's minimum to its maximum. */
    public int[] table(int length) {
        int[] table = new int[length];
        for (int k = 0; k < length; k++) {
            table[k] = argb(scale.min() + (scale.max() - scale.min()) * k / (length - 1));
        }
        return table;
    }

    public boolean isSigned() {
        return field != Quantity.SPEED && field != Quantity.QUALITY;
    }

    /** Mixes two opaque colours; {@code weight} runs from 0 for the first to 256 for the second. */
    public static int mix(int from, int to, int weight) {
        int redBlue = ((from & 0xff00ff) * (256 - weight) + (to & 0xff00ff) * weight) >>> 8;
        int green = ((from & 0xff00) * (256 - weight) + (to & 0xff00) * weight) >>> 8;
        return 0xff000000 | (redBlue & 0xff00ff) | (green & 0xff00);
    }

    private boolean diverges() {
        return isSigned() && scale.min() <= 0 && scale.max() >= 0;
    }
}
