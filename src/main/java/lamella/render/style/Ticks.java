package lamella.render.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Round numbers along an axis, {@code step} apart. */
public record Ticks(double step, List<Double> values) {
    private static final double ROUNDING = 1e-9;
    private static final int MOST_INTERVALS_FOR_A_PAIR = 12;
    private static final double[] STEPS = {1, 2, 5, 10};
    private static final double[] LIMITS = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};

    /** At most about {@code intervals} + 1 ticks. */
    public static Ticks between(double min, double max, double intervals) {
        double step = step((max - min) / Math.max(1, intervals));
        List<Double> values = new ArrayList<>();
        double first = Math.ceil(min / step - ROUNDING);
        for (int k = 0; k <= intervals + 1 && first + k <= max / step + ROUNDING; k++) {
            values.add(BigDecimal.valueOf(step)
                    .multiply(BigDecimal.valueOf(first + k))
                    .doubleValue());
        }
        return new Ticks(step, values);
    }

    /**
     * At least two ticks for an axis of this length, as close as their labels allow.
     *
     * @param room the distance that a tick needs from the next, given the ticks
     */
    public static Ticks fitting(
            double min, double max, double length, int mostIntervals, ToDoubleFunction<Ticks> room) {
        double scale = length / (max - min);
        for (int intervals = mostIntervals; intervals > 1; intervals--) {
            Ticks ticks = between(min, max, intervals);
            if (ticks.values().size() > 1 && scale * ticks.step() >= room.applyAsDouble(ticks)) {
                return ticks;
            }
        }
        // No round step both fits and gives two ticks, so the outermost two of a finer step are kept.
        Ticks pair = between(min, max, 2);
        for (int intervals = 2; intervals <= MOST_INTERVALS_FOR_A_PAIR; intervals++) {
            Ticks ticks = between(min, max, intervals);
            if (ticks.values().size() > 1) {
                double first = ticks.values().get(0);
                double last = ticks.values().get(ticks.values().size() - 1);
                pair = new Ticks(ticks.step(), List.of(first, last));
                if (scale * (last - first) >= room.applyAsDouble(pair)) {
                    break;
                }
            }
        }
        return pair;
    }

    /** The width of the widest label. */
    public double widest() {
        return values.stream()
                .mapToDouble(value -> Text.plain(label(value), Text.SMALL).width())
                .max()
                .orElse(0);
    }

    /** The least of 1, 2, 5, 10, … that is no less than a positive value. */
    public static double step(double least) {
        return ceiling(least, STEPS);
    }

    /** The least round limit of a range that is no less than the value; zero stays zero. */
    public static double roundUp(double value) {
        return value > 0 ? ceiling(value, LIMITS) : 0;
    }

    /** With as many decimals as the step has, so that an axis reads 0.5, 1.0, 1.5. */
    public String label(double value) {
        if (value == 0) {
            return "0";
        }
        int decimals = (int) Math.ceil(-Math.log10(step) - ROUNDING);
        boolean plain = (decimals <= 4 || Math.abs(value) >= 0.01) && Math.abs(value) < 1e6;
        return plain ? NumberLabels.fixed(value, Math.max(0, decimals)) : NumberLabels.format(value, 6);
    }

    private static double ceiling(double value, double[] mantissas) {
        int exponent = (int) Math.floor(Math.log10(value));
        double round = 0;
        for (int k = 0; k < mantissas.length && round < value * (1 - ROUNDING); k++) {
            round = BigDecimal.valueOf(mantissas[k]).scaleByPowerOfTen(exponent).doubleValue();
        }
        return round;
    }
}
