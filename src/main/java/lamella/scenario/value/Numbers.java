package lamella.scenario.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as case files and messages spell them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Text that reads back as exactly this value: {@code 2}, {@code 0.0005}, {@code 1.8e-7}. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -5 && exponent <= 6) {
            return decimal.toPlainString();
        }
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** As {@link #exact}, after rounding to so many significant digits. */
    public static String rounded(double value, int digits) {
        return rounded(value, new MathContext(digits));
    }

    /** For a lower limit in a message: rounded up, the number shown is still allowed. */
    public static String roundedUp(double value, int digits) {
        return rounded(value, new MathContext(digits, RoundingMode.CEILING));
    }

    private static String rounded(double value, MathContext rounding) {
        return exact(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(rounding).doubleValue()
                        : value);
    }
}
