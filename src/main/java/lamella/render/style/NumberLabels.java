package lamella.render.style;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as labels show them: the same in every locale, and with a real minus sign. */
public final class NumberLabels {
    private NumberLabels() {}

    /** Rounded, without trailing zeros; with an exponent if very small or large. */
    public static String format(double value, int significantDigits) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(significantDigits))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent >= -4 && exponent < 6
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }

    /** As {@link #format}, but with trailing zeros where there is no exponent: 4.00, not 4. */
    public static String padded(double value, int significantDigits) {
        double size = Math.abs(value);
        return size >= 0.01 && size < 1e6
                ? fixed(value, Math.max(0, significantDigits - 1 - (int) Math.floor(Math.log10(size))))
                : format(value, significantDigits);
    }

    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString()
                .replace('-', '−');
    }

    /** How many decimals show a value, to nine significant digits. */
    public static int decimals(double value) {
        return Math.max(
                0,
                BigDecimal.valueOf(value)
                        .round(new MathContext(9))
                        .stripTrailingZeros()
                        .scale());
    }
}
