package lamella.scenario;

import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whatever has values for keys: a case, a shape, or a file that is being read. */
@FunctionalInterface
public interface KeyValues {
    /** The value that was given, of the key's own type, or null. */
    @Nullable
    Object lookUp(Key<?> key);

    @SuppressWarnings("unchecked") // By the contract of lookUp.
    default <T> Optional<T> given(Key<T> key) {
        return Optional.ofNullable((T) lookUp(key));
    }

    /** The value that was given, or else the default. */
    default <T> Optional<T> find(Key<T> key) {
        return given(key)
                .or(() -> Optional.ofNullable(key.fallback())
                        .map(fallback -> fallback.rule().apply(this)));
    }

    /** As {@link #find}, for a key that must have a value here. */
    default <T> T get(Key<T> key) {
        return find(key).orElseThrow(() -> new NoSuchElementException(key.name()));
    }
}
