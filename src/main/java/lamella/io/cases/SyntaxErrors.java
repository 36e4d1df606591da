package lamella.io.cases;

import java.util.regex.Pattern;
import lamella.scenario.value.Spelling;
import org.tomlj.TomlParseError;

/** Explains a line that is not TOML, by the slips that people make most. */
final class SyntaxErrors {
    static final String DECIMAL_COMMA = "Write decimals with a point, not a comma: 0.5.";

    private SyntaxErrors() {}

    /** The key that a line tried to set, without its table; empty if it has no such form. */
    static String name(String line) {
        int equals = line.indexOf('=');
        return equals < 0 ? "" : line.substring(0, equals).strip();
    }

    static String explain(String line, TomlParseError error) {
        String quoted = Spelling.shortened(line.strip());
        String value = Spelling.shortened(line.substring(line.indexOf('=') + 1).strip());
        return "cannot read '" + quoted + "'. " + remedy(quoted, value, error);
    }

    private static String remedy(String line, String value, TomlParseError error) {
        String message = Spelling.shortened(String.valueOf(error.getMessage()));
        if (message.contains("previously defined") || !line.contains("=")) {
            return message + ".";
        }
        if (finds("^[+-]?[\\d.]+,\\d", value)) {
            return DECIMAL_COMMA;
        }
        if (finds("^[‘’“”„«]", value)) {
            return "Use straight quotes, \" or '.";
        }
        if (finds("(^|[\\[, ])[−–]\\d", value)) {
            return "Write the minus sign as a plain hyphen, -.";
        }
        if (finds("^\\[.*;", value)) {
            return "Separate the numbers by a comma, and write decimals with a point: [0.5, 1.5].";
        }
        if (finds("(?i)^[+-]?(nan|inf(inity)?)\\s*(#|$)", value)) {
            return "The value must be a finite number.";
        }
        if (finds("^\\p{L}", value)) {
            return "Put text in quotes.";
        }
        if (finds("^[^\"'#]*((?<!\\d)\\.\\d|\\d\\.(?!\\d))", value)) {
            return "A decimal point needs a digit on each side: 0.5, 2.0.";
        }
        if (finds("^(\\[|\\[.*[, ])?[+-]?0\\d", value)) {
            return "Write numbers without leading zeros: 5, not 05.";
        }
        if (finds("^[+-]?[\\d.]+([eE][+-]?\\d+)?\\s*[\\p{L}%&&[^eE]]", value)) {
            return "Give the number alone, in SI units.";
        }
        return message + ".";
    }

    private static boolean finds(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).find();
    }
}
