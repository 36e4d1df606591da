package lamella.io.image;

import java.io.IOException;

/** Draws an animation's pictures one by one, and hands each to a sink. */
@FunctionalInterface
public interface Pictures<T> {
    void playInto(Sink<T> sink) throws IOException;

    @FunctionalInterface
    interface Sink<T> {
        void add(T picture) throws IOException;
    }
}
