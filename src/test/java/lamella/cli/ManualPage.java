package lamella.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README or a page of the docs, and the examples in it. */
record ManualPage(Path file, String text) {
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^ *(?:lamella|java -jar (?:target/)?lamella\\.jar)( .*)?$");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path file : Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .toList()) {
                if (file.toString().endsWith(".md") && Files.exists(file)) {
                    pages.add(read(file));
                }
            }
        }
        return pages;
    }

    /** With plain line ends, whatever the checkout's are. */
    static ManualPage read(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file).replace("\r\n", "\n"));
    }

    List<String> blocks(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** The arguments of each line that calls Lamella, as a shell would split them, up to a comment or another command. */
    List<List<String>> commands() {
        return COMMAND.matcher(text.replace("\\\n", " "))
                .results()
                .map(line -> line.group(1) == null ? List.<String>of() : words(line.group(1)))
                .toList();
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .takeWhile(word -> !word.startsWith("#") && !word.equals("&&") && !word.equals("|"))
                .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                .toList();
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
