package lamella.scenario;

import java.util.function.Function;
import lamella.scenario.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one key of a case file. {@link Keys} holds them, and {@link Shape} those of the shapes.
 *
 * @param name dotted, such as {@code shear.reynolds}; a shape's key has no table, such as {@code radius}
 * @param label for a form or a message, without the unit
 * @param symbol for an axis, such as Re; the label if there is none
 * @param unit empty for a pure number or a word
 * @param fallback null for a required key
 * @param component reads the value from a record in {@link Scenario}, or gives null where the key does not apply. A key
 *     without one is kept in {@link Scenario#settings()}.
 */
public record Key<T>(
        String name,
        ValueType<T> type,
        String label,
        String symbol,
        String unit,
        String help,
        @Nullable Default<T> fallback,
        @Nullable Function<Scenario, @Nullable T> component) {

    /** What a key is when it is left out: the rule, which gives null for no value, and its words in the manual. */
    public record Default<T>(String words, Function<KeyValues, @Nullable T> rule) {}

    /** A required key. */
    static <T> Key<T> of(String name, ValueType<T> type, String label, String unit, String help) {
        return new Key<>(name, type, label, label, unit, help, null, null);
    }

    /** With a fixed default. */
    Key<T> orElse(T value) {
        return orElse("`" + type.text(value) + "`", values -> value);
    }

    /** With a default that follows from other keys. */
    Key<T> orElse(String words, Function<KeyValues, @Nullable T> rule) {
        return new Key<>(name, type, label, symbol, unit, help, new Default<>(words, rule), component);
    }

    /** With a default that follows from the whole case. Only for a key that is kept in the case's settings. */
    Key<T> orByCase(String words, Function<Scenario, T> rule) {
        return orElse(words, values -> values instanceof Scenario scenario ? rule.apply(scenario) : null);
    }

    /** May be left out, and then has no value. */
    Key<T> optional() {
        return orElse("none", values -> null);
    }

    Key<T> symbol(String other) {
        return new Key<>(name, type, label, other, unit, help, fallback, component);
    }

    Key<T> at(Function<Scenario, @Nullable T> reader) {
        return new Key<>(name, type, label, symbol, unit, help, fallback, reader);
    }

    /** Whether a case may be without a value of its own for this key, as opposed to having the default filled in. */
    public boolean mayBeUnset() {
        return component == null && fallback != null;
    }

    /** Such as {@code shear}; empty for a key above all tables, and for a shape's. */
    public String table() {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
