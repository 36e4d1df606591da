package lamella.ui.control;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type them, the same in every locale. */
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
}
