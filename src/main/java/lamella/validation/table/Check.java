package lamella.validation.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** One row of the validation table: a measured value beside what is expected of it. NaN never passes. */
public record Check(String quantity, String measured, String expected, boolean passed, boolean judged) {
    public Check(String quantity, String measured, String expected, boolean passed) {
        this(quantity, measured, expected, passed, true);
    }

    /** A figure that stands beside a reference with no limit. It is not counted among the checks. */
    public static Check reported(String quantity, String measured, String reference) {
        return new Check(quantity, measured, reference, true, false);
    }

    public static Check near(String quantity, double value, double target, double share) {
        double miss = value / target - 1;
        return new Check(
                quantity,
                number(value, 5) + String.format(Locale.ROOT, " (%+.2f%%)", 100 * miss),
                number(target, 5) + " ± " + percent(share),
                Math.abs(miss) <= share);
    }

    public static Check under(String quantity, double value, double limit) {
        return new Check(quantity, number(value, 3), "under " + number(limit, 3), value < limit);
    }

    public static Check over(String quantity, double value, double limit) {
        return new Check(quantity, number(value, 3), "over " + number(limit, 3), value > limit);
    }

    /** A share, shown in percent, whose size must stay under a limit. */
    public static Check small(String quantity, double share, double limit) {
        return new Check(quantity, percent(share), "under " + percent(limit), Math.abs(share) < limit);
    }

    public static String percent(double share) {
        return number(100 * share, 3) + "%";
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "none";
        }
        if (value != 0 && Math.abs(value) < 1e-3) {
            return String.format(Locale.ROOT, "%.1e", value);
        }
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static Check within(String quantity, double value, double target, double margin) {
        return new Check(
                quantity,
                number(value, 4),
                number(target, 4) + " ± " + number(margin, 3),
                Math.abs(value - target) <= margin);
    }

    public static Check count(String quantity, int value, int expected) {
        return new Check(quantity, String.valueOf(value), String.valueOf(expected), value == expected);
    }

    /** The same row, with the name of its case in front. */
    public Check of(String name) {
        return new Check(name + ". " + quantity, measured, expected, passed, judged);
    }
}
