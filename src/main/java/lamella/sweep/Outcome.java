package lamella.sweep;

import java.util.Arrays;
import java.util.Optional;

/** What became of the drops in one run of a sweep, or of the run. */
public enum Outcome {
    MERGED("merged"),
    SEPARATED("merged then separated"),
    BOUNCED("bounced"),
    PASSED("passed"),
    TURNED_BACK("turned back"),
    UNDECIDED("undecided"),
    FAILED("failed"),
    PENDING("pending");

    private final String word;

    Outcome(String word) {
        this.word = word;
    }

    static Optional<Outcome> named(String word) {
        return Arrays.stream(values()).filter(each -> each.word.equals(word)).findFirst();
    }

    public boolean reachedTheEnd() {
        return this != FAILED && this != PENDING;
    }

    /** The name in tables and on the map. */
    public String word() {
        return word;
    }
}
