package lamella.io.figure;

/** Hears how far an export has come. To cancel one, interrupt its thread: it throws CancellationException. */
@FunctionalInterface
public interface Monitor {
    void report(double fraction, String detail);
}
