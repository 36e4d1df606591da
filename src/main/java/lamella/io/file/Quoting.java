package lamella.io.file;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Quotes and escapes a user's text for each format that Lamella writes. */
public final class Quoting {
    private Quoting() {}

    /** A quoted string, which TOML and JSON read alike. */
    public static String string(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            switch (c) {
                case '"', '\\' -> quoted.append('\\').appendCodePoint(c);
                case '\n' -> quoted.append("\\n");
                default -> {
                    if (Character.isISOControl(c)) {
                        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
                    } else {
                        quoted.appendCodePoint(c);
                    }
                }
            }
        });
        return quoted.append('"').toString();
    }

    /** A list of strings, which TOML and JSON read alike. */
    public static String strings(List<String> texts) {
        return "[" + String.join(", ", texts.stream().map(Quoting::string).toList()) + "]";
    }

    /** A CSV cell (RFC 4180). An apostrophe keeps a spreadsheet from running text that starts like a formula. */
    public static String cell(String text) {
        String inert = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = inert.chars().noneMatch(c -> ",;\"\r\n".indexOf(c) >= 0);
        return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }

    /** A path for a command that the user is to type, quoted for this system's shells. */
    public static String argument(Path path) {
        return argument(path.toString(), path.getFileSystem().getSeparator());
    }

    /** On Windows, only double quotes work in both cmd.exe and PowerShell. */
    static String argument(String path, String separator) {
        if (separator.equals("/")) {
            return shellWord(path);
        }
        return path.matches("[\\w.:\\\\-]+") ? path : '"' + path + '"';
    }

    /** One word for a POSIX shell. */
    public static String shellWord(String text) {
        return text.matches("[\\w./=:,+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
