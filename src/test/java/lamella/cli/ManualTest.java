package lamella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamella.cli.launch.JvmFlags;
import lamella.cli.launch.Launcher;
import lamella.io.CaseFile;
import lamella.io.Presets;
import lamella.scenario.Domain;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples in the README and the docs, each page in a folder of its own and on a grid of a few cells. */
class ManualTest {
    private static final int CELLS = 24;
    private static final int FEWEST_CELLS = 8;
    private static final Set<String> TAKE_A_CASE = Set.of("run", "figure", "sweep", "converge", "resume");

    /** A case whose first line is its file's name is saved under that name, for the page's commands to use. */
    private static final Pattern FILE_NAME = Pattern.compile("# (\\S+\\.toml)\n");

    @TempDir
    Path folder;

    static List<ManualPage> pages() throws IOException {
        return ManualPage.all().stream()
                .filter(page ->
                        !page.commands().isEmpty() || !page.blocks("toml").isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesWork(ManualPage page) throws IOException {
        List<String> cases = page.blocks("toml");
        for (int n = 0; n < cases.size(); n++) {
            Matcher named = FILE_NAME.matcher(cases.get(n));
            String name = named.lookingAt() ? named.group(1) : "case-" + n + ".toml";
            Path file = Files.writeString(folder.resolve(name), cases.get(n));
            assertThat(ScenarioCheck.warnings(CaseFile.read(file))).isEmpty();
            check(List.of("run", file.toString(), "--out", "case-" + n));
        }
        for (List<String> command : page.commands()) {
            check(command);
        }
    }

    @Test
    void theJavaExampleRuns() throws Exception {
        Path page = Path.of("docs/java.md");
        String source = ManualPage.read(page).blocks("java").get(0);
        Path file = Files.writeString(folder.resolve("Collide.java"), source);

        Process java = new ProcessBuilder(
                        Launcher.java(),
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).containsPattern("Merged at \\d\\.\\d+ s");
        assertThat(java.waitFor()).isZero();
    }

    private void check(List<String> typed) throws IOException {
        int redirect = typed.indexOf(">");
        List<String> words = new ArrayList<>(redirect < 0 ? typed : typed.subList(0, redirect));
        if (!canRunHere(words)) {
            String[] arguments =
                    words.stream().filter(word -> !word.contains("$")).toArray(String[]::new);
            assertParses(arguments.length == words.size() ? arguments : new String[] {words.get(0), "--help"});
            return;
        }
        moveIntoFolder(words);
        shrink(words);

        Invocation result = Invocation.of(words.toArray());

        // Collecting a sweep whose jobs were never submitted finds them pending.
        int expected = words.contains("--collect") ? 1 : 0;
        assertThat(result.status()).as("%s%n%s", typed, result.err()).isEqualTo(expected);
        if (redirect >= 0) {
            Files.writeString(folder.resolve(typed.get(redirect + 1)), result.out());
        }
    }

    /** The window has tests of its own, a line in a shell loop lacks its variable, and ffmpeg may be missing. */
    private static boolean canRunHere(List<String> words) {
        return !words.isEmpty()
                && (JvmFlags.HEADLESS_COMMANDS.contains(words.get(0))
                        || words.get(0).startsWith("-"))
                && words.stream().noneMatch(word -> word.contains("$") || word.endsWith(".mp4"));
    }

    private static void assertParses(String[] arguments) {
        String toOpen = Lamella.commandLine(arguments).parseArgs(arguments).matchedPositionalValue(0, "");
        if (toOpen.matches("[a-z]+(-[a-z0-9]+)+")) {
            assertThat(Presets.names()).contains(toOpen);
        }
    }

    private void moveIntoFolder(List<String> words) {
        if (words.get(0).equals("validate") && !words.contains("--out")) {
            words.addAll(List.of("--out", "validation", "--overwrite"));
        }
        for (int n = 1; n < words.size(); n++) {
            boolean isCase = n == 1
                    && TAKE_A_CASE.contains(words.get(0))
                    && !words.get(n).startsWith("-");
            if (words.get(n - 1).equals("--out") || (isCase && !Presets.names().contains(words.get(n)))) {
                words.set(n, folder.resolve(words.get(n)).toString());
            }
        }
    }

    private static void shrink(List<String> words) {
        String command = words.get(0);
        if (words.contains("--help")) {
            return;
        }
        if (command.equals("validate")) {
            assertParses(words.toArray(String[]::new));
            replace(words, "--only", "disc");
            return;
        }
        Scenario scenario = command.equals("paper") ? Presets.load("shear-collision") : caseOf(words);
        if (scenario == null) {
            return;
        }
        if (scenario.time().end() > 0) {
            Domain domain = scenario.domain();
            int longer = Math.max(domain.cellsX(), domain.cellsY());
            int shorter = Math.min(domain.cellsX(), domain.cellsY());
            double scale = Math.max((double) CELLS / longer, (double) FEWEST_CELLS / shorter);
            String cells = "[" + Math.round(scale * domain.cellsX()) + "," + Math.round(scale * domain.cellsY()) + "]";
            // Few frames make few steps, and a short animation.
            words.addAll(List.of(
                    "--set",
                    "domain.cells=" + cells,
                    "--set",
                    "time.frame=" + scenario.time().end() / 8));
        }
        if (command.equals("sweep") || command.equals("converge")) {
            words.addAll(List.of("--set", "time.end=" + scenario.time().end() / 40));
        } else if (!command.equals("run")) {
            replace(words, "--dpi", "72");
        }
    }

    /** Null if the command names a PNG or a folder, whose case an earlier command has shrunk. */
    private static Scenario caseOf(List<String> words) {
        if (!TAKE_A_CASE.contains(words.get(0))) {
            return null;
        }
        String name = words.get(1);
        if (Presets.names().contains(name)) {
            return Presets.load(name);
        }
        return name.endsWith(".toml") ? CaseFile.read(Path.of(name)) : null;
    }

    private static void replace(List<String> words, String option, String value) {
        for (int at = words.indexOf(option); at >= 0; at = words.indexOf(option)) {
            words.subList(at, at + 2).clear();
        }
        words.addAll(List.of(option, value));
    }
}
