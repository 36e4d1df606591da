package lamella.scenario;

import java.util.Optional;

/**
 * A key as one case has it.
 *
 * @param name as {@code --set} takes it, with a shape's number: {@code shape.2.radius}
 * @param value the one given, or else the default; empty if there is neither
 * @param given false if the case leaves the key out
 */
public record Parameter<T>(String name, Key<T> key, Optional<T> value, boolean given) {
    static <T> Parameter<T> of(String prefix, Key<T> key, KeyValues values) {
        return new Parameter<>(prefix + key.name(), key, values.find(key), values.lookUp(key) != null);
    }

    /** The value as {@code --set} takes it; empty if there is none. */
    public String text() {
        return value.map(key.type()::text).orElse("");
    }

    /** The value as a file holds it: a string, a number or a list of numbers. */
    public Optional<Object> plain() {
        return value.map(key.type().writer());
    }

    /** Such as {@code shear} or {@code shape.2}; empty for the title and the description. */
    public String table() {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
