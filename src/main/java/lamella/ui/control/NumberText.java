package lamella.ui.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type and read them, the same in every locale. */
public final class NumberText {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

    private NumberText() {}

    /** Reads 0.025, 0,025 and 2.5e-2. The whole text must be one finite number; digits are never grouped. */
    public static OptionalDouble parse(String text) {
        String bare = text.strip().replace('−', '-');
        if (!NUMBER.matcher(bare).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(bare.replace(',', '.'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The shortest text that reads back as exactly this value. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : "–";
    }

    /** The value to so many significant digits. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value).round(new MathContext(digits))) : "–";
    }

    private static String write(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        if (exponent >= -4 && exponent <= 6) {
            return bare.toPlainString();
        }
        return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
