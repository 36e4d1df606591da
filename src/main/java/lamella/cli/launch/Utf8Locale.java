package lamella.cli.launch;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lamella.scenario.BadInput;

/**
 * Makes accents work under {@code LANG=C}, as in cron jobs, containers and batch queues.
 *
 * <p>There Java takes file names for ASCII, and has garbled the arguments before {@code main} sees them. So the
 * launcher reads them again from the kernel, and hands them, escaped, to a child in a UTF-8 locale. They are escaped
 * on Windows too, where Java would drop the double quotes inside an argument, and expand * and ? a second time.
 */
public final class Utf8Locale {
    private static final String ESCAPED = "LAMELLA_ESCAPED_ARGUMENTS";
    private static final char GARBLED = '\uFFFD';

    private Utf8Locale() {}

    /** In the launcher: adds the arguments to the child's command. */
    static void passOn(String[] arguments, ProcessBuilder child, boolean windows) {
        child.environment().remove(ESCAPED);
        boolean ascii = "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));
        if (!ascii && !windows) {
            child.command().addAll(Arrays.asList(arguments));
            return;
        }
        if (ascii) {
            child.environment().put("LC_ALL", "C.UTF-8");
        }
        child.environment().put(ESCAPED, "true");
        boolean garbled = String.join("", arguments).indexOf(GARBLED) >= 0;
        for (String argument : garbled ? asTyped(arguments) : Arrays.asList(arguments)) {
            child.command()
                    .add(URLEncoder.encode(argument, StandardCharsets.UTF_8).replace("*", "%2A"));
        }
    }

    /** In the child: the arguments as they were typed. */
    public static String[] decode(String[] arguments) {
        return decode(arguments, System.getenv());
    }

    static String[] decode(String[] arguments, Map<String, String> environment) {
        if (environment.get(ESCAPED) == null) {
            return arguments;
        }
        return Arrays.stream(arguments)
                .map(argument -> URLDecoder.decode(argument, StandardCharsets.UTF_8))
                .toArray(String[]::new);
    }

    /** A path from the command line. A garbled name is refused: it would lead to another file. */
    public static Path path(String name) {
        try {
            if (name.indexOf(GARBLED) < 0) {
                return Path.of(name);
            }
        } catch (InvalidPathException invalid) {
            // Refused below.
        }
        throw new BadInput(
                "",
                "The name " + name + " has characters that this system cannot put in a file name. Use a UTF-8 locale,"
                        + " as with LC_ALL=C.UTF-8, or another name.");
    }

    private static List<String> asTyped(String[] arguments) {
        try (InputStream in = new FileInputStream("/proc/self/cmdline")) {
            List<String> words = Arrays.asList(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1));
            int end = words.size() - 1;
            return end > arguments.length ? words.subList(end - arguments.length, end) : Arrays.asList(arguments);
        } catch (IOException noProcFileSystem) {
            return Arrays.asList(arguments);
        }
    }
}
