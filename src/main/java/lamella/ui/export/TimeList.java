package lamella.ui.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.scenario.BadInput;
import lamella.ui.control.NumberText;

/** Reads a typed list of times, in which a comma may be a separator or a decimal mark. */
final class TimeList {
    private static final Pattern SEPARATOR = Pattern.compile(",?\\s+|;|,$");

    private TimeList() {}

    /** "2.3, 2.75", "2.3,2.75" and "2,3; 2,75" are the same list. */
    static List<Double> parse(String text) {
        return SEPARATOR
                .splitAsStream(text.strip())
                .flatMap(word -> isList(word) ? Stream.of(word.split(",", -1)) : Stream.of(word))
                .filter(word -> !word.isEmpty())
                .map(word -> NumberText.parse(word)
                        .orElseThrow(() -> new BadInput(
                                "times", "Times must be numbers with spaces between them, not “" + word + "”.")))
                .toList();
    }

    private static boolean isList(String word) {
        return word.contains(".") || word.indexOf(',') != word.lastIndexOf(',');
    }
}
