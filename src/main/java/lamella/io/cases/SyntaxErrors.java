package lamella.io.cases;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamella.scenario.Keys;
import lamella.scenario.value.Spelling;
import org.tomlj.TomlParseError;

/** Explains a line or a value that is not TOML, by the slips that people make most. */
final class SyntaxErrors {
    static final String DECIMAL_COMMA = "Write decimals with a point, not a comma: 0.5.";
    static final String PAIR = "Put the two numbers in square brackets, with a comma between them: [48, 32].";
    static final String INLINE_TABLE = "Write a table as {kind=\"circle\", centre=[0, 1], radius=0.3}: text in quotes,"
            + " and commas between the keys. In a shell, put the whole setting in single quotes.";

    private static final String NUMBER = "[+-]?[\\d.]+([eE][+-]?\\d+)?";
    private static final String END = "\\s*(#|$)";
    private static final Pattern NAME = Pattern.compile("^\\s*([^=]*?)\\s*=|^\\s*(\\w+)[\\s:]");

    private record Slip(Pattern pattern, String remedy) {
        Slip(String pattern, String remedy) {
            this(Pattern.compile(pattern), remedy);
        }
    }

    /** In a number or a pair. The first that fits is told. */
    private static final List<Slip> IN_NUMBERS = List.of(
            new Slip("^[^#]*[−–]\\d", "Write the minus sign as a plain hyphen, -."),
            new Slip("^" + NUMBER + "\\s*[,;]" + END, "End the line without a comma or a semicolon."),
            new Slip("^[+-]?[\\d.]+,\\d", DECIMAL_COMMA),
            new Slip("^\\[[^]]*;", "Separate the numbers by a comma, and write decimals with a point: [0.5, 1.5]."),
            new Slip("^\\[\\s*" + NUMBER + "\\s+" + NUMBER + "\\s*]|^[({]\\s*" + NUMBER + "\\s*,", PAIR),
            new Slip("^\\[[^]]*$", "Close the bracket: ]."),
            new Slip("^[^#]*\\d\\s*[*×x·]\\s*10\\^|^10\\^|\\d[dD][+-]?\\d", "Write a power of ten with e: 2.5e-2."),
            new Slip("^[^#]*[\\d)]\\s*[/*^]\\s*[\\d(]", "Arithmetic is not allowed. Give the number: 0.025 for 1/40."),
            new Slip("(?i)^[+-]?(nan|inf(inity)?)" + END, "The value must be a finite number."));

    /** In what follows the equals sign of a line. */
    private static final List<Slip> IN_VALUES = List.of(
            new Slip("^" + END, "Give a value after the equals sign."),
            new Slip("^[‘’“”„«]", "Use straight quotes, \" or '."),
            new Slip("^\".*\\\\", "In double quotes a backslash starts an escape. Use single quotes: '$\\sigma$'."),
            new Slip("^(\"[^\"]*|'[^']*)$", "Close the quote."),
            new Slip(
                    "^[\"'].*[\"']\\s*[,;]" + END + "|^\\[.*]\\s*[,;]" + END,
                    "End the line without a comma or a semicolon."),
            new Slip("^[^\"'#]*\\s(//|%\\s)", "A comment starts with #."),
            new Slip("^\\{\\s*\\p{L}", INLINE_TABLE));

    private static final List<Slip> LAST_RESORTS = List.of(
            new Slip("^\\p{L}", "Put text in quotes."),
            new Slip(
                    "^[^\"'#]*((?<!\\d)\\.\\d|\\d\\.(?!\\d))", "A decimal point needs a digit on each side: 0.5, 2.0."),
            new Slip("^(\\[|\\[.*[, ])?[+-]?0\\d", "Write numbers without leading zeros: 5, not 05."),
            new Slip("^" + NUMBER + "\\s*[\\p{L}%°&&[^eE]]", "Give the number alone, in SI units."));

    /** In the line as a whole, before its value. */
    private static final List<Slip> IN_LINES = List.of(
            new Slip("^(//|%|;|!)", "A comment starts with #."),
            new Slip("^\\[[^]]*$|^\\[\\[[^]]*]$", "Close the brackets."),
            new Slip("^\\w+\\s*:|^\\w+\\s+[^=]*$", "Put an equals sign between the key and its value."),
            new Slip("^\\w+ +\\w+[\\w ]*=", "A key has no spaces. Join its words with _."),
            new Slip("^[^=\\[#]*[^\\p{ASCII}][^=]*=", "Spell the key in plain letters, such as eta for η."));

    private SyntaxErrors() {}

    /** The key that a line tried to set, without its table; empty if it has no such form. */
    static String name(String line) {
        Matcher name = NAME.matcher(line);
        return !name.find() ? "" : name.group(1) != null ? name.group(1) : name.group(2);
    }

    static String explain(String line, TomlParseError error) {
        return "cannot read '" + Spelling.shortened(line.strip()) + "'. " + remedy(line.strip(), error);
    }

    /** What is wrong with text that was meant as a number or a pair of them, if it is a common slip. */
    static Optional<String> inNumbers(String value, boolean wantsPair) {
        String twoNumbers = "[({]?\\s*" + NUMBER + "(\\s*[,;x×]\\s*|\\s+)" + NUMBER + "\\s*[)}]?\\s*(#.*)?";
        return wantsPair && Spelling.shortened(value).matches(twoNumbers)
                ? Optional.of(PAIR)
                : first(IN_NUMBERS, value);
    }

    private static String remedy(String line, TomlParseError error) {
        String message = Spelling.shortened(String.valueOf(error.getMessage()));
        if (message.contains("previously defined")) {
            return message.replaceFirst("previously defined at (line \\d+).*", "is already given on $1")
                    + ". Keep one.";
        }
        if (message.contains("too deep")) {
            return message + ".";
        }
        String value = line.substring(line.indexOf('=') + 1).strip();
        boolean isText = value.startsWith("\"") || value.startsWith("'");
        return first(IN_LINES, line)
                .or(() -> !line.contains("=")
                        ? Optional.empty()
                        : first(IN_VALUES, value)
                                .or(() -> isText ? Optional.empty() : inNumbers(value, wantsPair(name(line))))
                                .or(() -> first(LAST_RESORTS, value)))
                .orElse(message + ".");
    }

    /** The line's table is not known, but no two tables have keys of one name and different forms. */
    private static boolean wantsPair(String name) {
        return Stream.concat(Keys.all().stream(), Keys.named("shape.1." + name).stream())
                .anyMatch(key -> UnknownKeys.name(key.name())
                                .equals(UnknownKeys.name(name).replace("center", "centre"))
                        && key.type().isPair());
    }

    /** A line may be a megabyte long, and its start is enough. */
    private static Optional<String> first(List<Slip> slips, String text) {
        String start = text.substring(0, Math.min(text.length(), 400));
        return slips.stream()
                .filter(slip -> slip.pattern().matcher(start).find())
                .map(Slip::remedy)
                .findFirst();
    }
}
