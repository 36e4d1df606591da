package lamella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javax.tools.ToolProvider;
import lamella.cli.launch.Launcher;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.io.format.Checkpoint;
import lamella.scenario.Keys;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.ui.Driver;
import lamella.ui.session.LoadedCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adds the key, the shape and the column of docs/architecture.md to a copy of the source, and runs the result. */
class ExtensionTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    @Test
    void eachTakesAtMostTwoFilesAndReachesTheFilesTheCommandsAndTheWindow() throws Exception {
        List<String> diffs = ManualPage.read(Path.of("docs/architecture.md")).blocks("diff");
        List<String> javac = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", folder.toString()));
        assertThat(diffs).hasSize(3);
        for (String diff : diffs) {
            String[] files = diff.substring("--- ".length()).split("\n--- ");
            assertThat(files).hasSizeBetween(1, 2);
            for (String file : files) {
                javac.add(patched(file.lines().toList()).toString());
            }
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, javac.toArray(String[]::new));
        assertThat(status).as(errors.toString(UTF_8)).isZero();

        Process java = new ProcessBuilder(
                        Launcher.java(),
                        "--add-modules=jdk.incubator.vector",
                        "-Djava.awt.headless=true",
                        "-Dtestfx.robot=glass",
                        "-Dtestfx.headless=true",
                        "-Dglass.platform=Monocle",
                        "-Dmonocle.platform=Headless",
                        "-Dprism.order=sw",
                        "-cp",
                        folder + File.pathSeparator + CLASS_PATH,
                        Extended.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), UTF_8);

        assertThat(java.waitFor()).as(output).isZero();
    }

    /** The diff's first line names the file. Lines with a plus go after the last line without one. */
    private Path patched(List<String> diff) throws IOException {
        Path source = Path.of("src/main/java/lamella", diff.get(0));
        List<String> lines = new ArrayList<>(Files.readAllLines(source));
        int at = 0;
        for (String line : diff.subList(1, diff.size())) {
            if (line.startsWith("+")) {
                lines.add(++at, line.substring(1));
            } else {
                at = lines.indexOf(line.substring(1));
                assertThat(at).as("%s has no line '%s'", source, line).isNotNegative();
            }
        }
        return Files.write(folder.resolve(source.getFileName()), lines);
    }

    /** Runs with the changed classes ahead of the usual ones, and knows the additions only by their names. */
    static final class Extended {
        private static final String CASE = """
                domain = {size = [2, 2], cells = [48, 48]}
                outer = {density = 1, viscosity = 0.1}
                inner = {density = 1, viscosity = 0.1}
                shape = [{kind = "ring", centre = [1, 1], inner_radius = 0.3, outer_radius = 0.7}]
                time = {end = 0.02, frame = 0.01, courant = 0.25}
                """;

        public static void main(String[] arguments) {
            try {
                commands(Path.of(arguments[0]));
                window(Path.of(arguments[0]));
                System.exit(0);
            } catch (Exception | AssertionError failure) {
                failure.printStackTrace();
                System.exit(1);
            }
        }

        private static void commands(Path folder) throws IOException {
            Path file = Files.writeString(folder.resolve("ring.toml"), CASE);
            Path out = folder.resolve("out");
            assertThat(courant(CaseFile.read(file))).isEqualTo(0.25);

            succeeds("run", file, "--out", out, "--set", "time.courant=0.75", "--set", "shape.1.outer_radius=0.8");
            succeeds("resume", out, "--set", "time.end=0.03");

            assertThat(out.resolve("case.toml")).content().contains("courant = 0.75", "kind = \"ring\"");
            assertThat(courant(Checkpoint.read(out).scenario())).isEqualTo(0.75);
            List<String> series = Files.readAllLines(out.resolve("series.csv"));
            int column = List.of(series.get(0).split(",", -1)).indexOf("largest_area");
            assertThat(series.subList(1, series.size()))
                    .hasSize(4)
                    .allSatisfy(row -> assertThat(Double.parseDouble(row.split(",", -1)[column]))
                            .isCloseTo(Math.PI * (0.8 * 0.8 - 0.3 * 0.3), within(0.01)));

            assertThat(Invocation.of("run", file, "--out", out, "--set", "time.courant=2")
                            .err())
                    .contains("time.courant must be between 0.01 and 1");
            succeeds("sweep", file, "--out", folder.resolve("map"), "--vary", "time.courant=0.1,0.2");
            assertThat(courant(CaseFile.read(folder.resolve("map/runs/0002/case.toml"))))
                    .isEqualTo(0.2);
        }

        private static void window(Path folder) throws TimeoutException {
            Scenario disc = CaseFile.read(folder.resolve("ring.toml"))
                    .withShapes(List.of(new Shape.Circle(new Point(1, 1), 0.5, null)));
            try (Driver window = new Driver(LoadedCase.asGiven(disc), folder)) {
                window.click("#editCase");
                window.type("#time-courant-number", "0.125");
                window.pick("#shape-1-kind ComboBox", "ring");
                window.type("#shape-1-inner_radius-number", "0.1");
                window.click("#applyCase");

                assertThat(courant(window.scenario())).isEqualTo(0.125);
                assertThat(CaseFile.write(window.scenario())).contains("kind = \"ring\"", "inner_radius = 0.1\n");
                window.choose("chart-largest-area");
                assertThat(window.text("#chart MenuButton")).isEqualTo("Largest area");
            }
        }

        private static void succeeds(Object... words) {
            Invocation result = Invocation.of(words);
            assertThat(result.status()).as(result.err()).isZero();
        }

        private static Object courant(Scenario scenario) {
            return scenario.get(Keys.named("time.courant").orElseThrow());
        }
    }
}
