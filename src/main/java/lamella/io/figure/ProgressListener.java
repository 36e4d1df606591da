package lamella.io.figure;

/** Receives an export's progress. To cancel one, interrupt its thread: it throws CancellationException. */
@FunctionalInterface
public interface ProgressListener {
    void report(double fraction, String detail);
}
