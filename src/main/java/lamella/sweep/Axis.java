package lamella.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lamella.curvature.Scheme;
import lamella.scenario.BadInput;
import lamella.scenario.Key;
import lamella.scenario.Keys;
import lamella.scenario.value.Numbers;
import lamella.scenario.value.ValueType;

/** One key of a case and the values that a sweep gives it, each as {@code --set} would take it. */
public record Axis(String key, List<String> values) {
    private static final MathContext DIGITS = new MathContext(12);

    public Axis {
        values = List.copyOf(values);
    }

    /** Reads {@code a,b,c}, or {@code from:to:count} with both ends included. */
    public static Axis parse(String key, String text) {
        List<String> values = text.contains(":") ? range(key, text) : list(key, text);
        if (new HashSet<>(values).size() < values.size()) {
            throw refusal(
                    key, "has a value twice. Commas part the values; write decimals with a point, as in 0.1,0.2.");
        }
        return new Axis(key, values);
    }

    /** Whether its values are words, such as the schemes', which have no order along an axis. */
    boolean isChoice() {
        return Keys.named(key)
                .filter(named -> named.type().form() == ValueType.Form.CHOICE)
                .isPresent();
    }

    /** The key as a figure names it, with its unit. */
    String label() {
        Optional<Key<?>> named = Keys.named(key);
        String name = named.filter(each -> !each.symbol().equals(each.label()))
                .map(Key::symbol)
                .orElse(Keys.label(key));
        return name
                + named.filter(each -> !each.type().words().containsAll(values))
                        .map(Key::unit)
                        .filter(unit -> !unit.isEmpty())
                        .map(unit -> " (" + unit + ")")
                        .orElse("");
    }

    /** A value as a figure shows it. */
    String label(int index) {
        String value = values.get(index);
        if (isNumber(value)) {
            return Numbers.rounded(Double.parseDouble(value), 4).replaceFirst("^-", "−");
        }
        return Scheme.named(value)
                .map(Scheme::label)
                .orElse(value.replaceAll("\\[(\\d+),(\\d+)]", key.equals(Keys.CELLS.name()) ? "$1 × $2" : "$0"));
    }

    private static List<String> list(String key, String text) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ',';
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            if (c == ',' && (depth == 0 || i == text.length())) {
                values.add(value(key, text.substring(start, i).strip()));
                start = i + 1;
            }
        }
        return values;
    }

    /** One spelling for each value, so that a sweep is recognised however it was typed. */
    private static String value(String key, String text) {
        Optional<? extends ValueType<?>> type = Keys.named(key).map(Key::type);
        if (type.isPresent() && !type.get().words().isEmpty() && !isNumber(text)) {
            return word(type.get(), text.replaceAll("[\"']", ""));
        }
        if (text.matches("[+-]?0\\d+")) {
            throw refusal(key, "has the value " + text + ". Write decimals with a point, not a comma: 0." + text + ".");
        }
        if (isNumber(text)) {
            return Numbers.exact(Double.parseDouble(text));
        }
        if (!text.startsWith("[")) {
            throw refusal(
                    key,
                    "needs numbers, but has '" + text
                            + "'. Only a key with a choice of words can be varied over words.");
        }
        return text.replaceAll("\\s", "");
    }

    /** A word that is none of the choices is left for the case's check to name. */
    private static <T> String word(ValueType<T> type, String typed) {
        return type.reader().apply(typed).map(type::text).orElse(typed);
    }

    private static List<String> range(String key, String text) {
        String[] parts = text.replaceAll("\\s", "").split(":", -1);
        if (parts.length != 3 || !isNumber(parts[0]) || !isNumber(parts[1]) || !parts[2].matches("\\d{1,9}")) {
            throw refusal(key, "must be a,b,c or from:to:count, as in 0.1:0.5:5, but is '" + text + "'.");
        }
        int count = Integer.parseInt(parts[2]);
        if (count < 2 || count > Sweep.MOST_RUNS) {
            throw refusal(key, "must have a count between 2 and " + Sweep.MOST_RUNS + ", but has " + count + ".");
        }
        // In decimals, so that 0.1:0.5:5 gives 0.3 and not 0.30000000000000004.
        BigDecimal from = BigDecimal.valueOf(Double.parseDouble(parts[0]));
        BigDecimal to = BigDecimal.valueOf(Double.parseDouble(parts[1]));
        return IntStream.range(0, count)
                .mapToObj(n -> from.multiply(BigDecimal.valueOf(count - 1L - n))
                        .add(to.multiply(BigDecimal.valueOf(n)))
                        .divide(BigDecimal.valueOf(count - 1L), DIGITS))
                .map(value -> Numbers.exact(value.doubleValue()))
                .toList();
    }

    static boolean isNumber(String text) {
        return text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?") && Double.isFinite(Double.parseDouble(text));
    }

    private static BadInput refusal(String key, String predicate) {
        return new BadInput(key, "--vary " + key + " " + predicate);
    }
}
