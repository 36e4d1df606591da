package lamella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import lamella.cli.launch.Launcher;
import lamella.io.Samples;
import lamella.io.file.Quoting;
import lamella.io.format.Checkpoint;
import lamella.simulation.Simulation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The program as a real process, started as the jar is: without the Vector API, so that it relaunches itself. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ProcessTest {
    private static final String ENDLESS = "run drops.toml --out out --set time.end=5000";

    @TempDir
    Path folder;

    private final List<ProcessHandle> started = new ArrayList<>();

    @BeforeEach
    void writeCase() throws IOException {
        Files.writeString(folder.resolve("drops.toml"), Samples.COLLISION);
    }

    @AfterEach
    void endProcesses() {
        started.forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void passesOnFlagsAndTheExitStatusAndAddsNoWarning() throws Exception {
        Process process =
                start("", "-Xmx100m -XX:+UseParallelGC", "run drops.toml --out out --set 'domain.cells=[900,600]'");

        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(errors().lines()).singleElement().asString().containsPattern("but \\d\\d MB is available");
    }

    @Test
    void aSignalStopsTheRunWithACheckpoint() throws Exception {
        Process process = start("", "", ENDLESS + " --vtk-every 2");
        awaitFile(process, "out/fields/frame-000002.vti");

        // Java handles Ctrl-C in the same way, but a process started in the background is deaf to that signal.
        process.destroy();

        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(errors()).contains("To go on: lamella resume out");
        assertThat(Checkpoint.read(folder.resolve("out")).time()).isGreaterThanOrEqualTo(0.1);
        assertResumesAsIfNeverStopped();
    }

    /** The warning about the merge shows that the run is well inside its only frame, which it would take hours to end. */
    @Test
    void aSignalInsideALongFrameKeepsTheStepsThatWereTaken() throws Exception {
        Process process = start("", "", "run drops.toml --out out --set time.end=1e6 --set time.frame=1e6");
        awaitMessage(process, "the grid decided");

        process.destroy();

        assertThat(process.waitFor()).isEqualTo(143);
        Checkpoint saved = Checkpoint.read(folder.resolve("out"));
        assertThat(saved.time()).isPositive();
        try (Simulation unbroken = Simulation.start(saved.scenario(), 1);
                Simulation resumed = Simulation.resume(saved.scenario(), saved.state(), 1)) {
            unbroken.advanceWhile(() -> unbroken.time() < saved.time() + 0.1);
            resumed.advanceWhile(() -> resumed.time() < saved.time() + 0.1);
            assertThat(resumed.state().arrays())
                    .containsExactlyEntriesOf(unbroken.state().arrays());
        }
    }

    @Test
    void killingTheLauncherEndsTheRunAndLeavesAUsableCheckpoint() throws Exception {
        // It saves at every frame, so the kill is likely to fall inside a write.
        Process process = start("", "", ENDLESS + " --checkpoint-every 0 --vtk-every 4");
        awaitFile(process, "out/fields/frame-000004.vti");
        ProcessHandle child = process.children().findFirst().orElseThrow();
        started.add(child);

        process.destroyForcibly();

        // An orphan that has ended may linger as a zombie, which has no command.
        while (child.isAlive() && child.info().command().isPresent()) {
            Thread.sleep(20);
        }
        assertResumesAsIfNeverStopped();
        assertThat(Samples.names(folder.resolve("out"))).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void outputIsTheSameInAnyLocaleAndFolder() throws Exception {
        assumeTrue(shell("locale -a | grep -qi '^c\\.utf'").waitFor() == 0, "There is no C.UTF-8 locale");
        String title = "title=İki ılık DAMLA, 0,5";
        String arguments = "run ../drops.toml --out 'Größe é' --set curvature.scheme=OWN-SIDE --set '" + title + "'"
                + " --set shape.1.kind=CIRCLE --set time.end=0.1";
        Path plain = folder.resolve("plain");
        Invocation.of(
                "run",
                folder.resolve("drops.toml"),
                "--out",
                plain,
                "--set",
                "curvature.scheme=own-side",
                "--set",
                title,
                "--set",
                "time.end=0.1");

        for (String language : List.of("de", "tr")) {
            String before = "mkdir 'år " + language + "' && cd 'år " + language + "' && export LC_ALL=C &&";
            assertThat(start(before, "-Duser.language=" + language, arguments).waitFor())
                    .as(errors())
                    .isZero();
            // The shell fetches the results, as this JVM's own locale may be unable to name them.
            shell("mv 'år " + language + "/Größe é' " + language + " && rmdir 'år " + language + "'")
                    .waitFor();
            assertSameFiles(folder.resolve(language), plain);
        }
    }

    @Test
    void withoutADisplayItPointsToTheHeadlessCommands() throws Exception {
        assertThat(start("unset DISPLAY WAYLAND_DISPLAY;", "", "").waitFor()).isEqualTo(1);
        assertThat(errors().lines()).singleElement().asString().contains("display", "run");
    }

    @Test
    void aProcessorWithoutFusedMultiplyAddIsNamedAsTheCause() throws Exception {
        Process process = start("", "-XX:-UseFMA", ENDLESS);

        awaitMessage(process, "fused multiply-add");
        process.children().forEach(started::add);
    }

    private void assertResumesAsIfNeverStopped() {
        Path out = folder.resolve("out");
        Path unbroken = folder.resolve("unbroken");
        String end = "time.end=" + (Math.floor(Checkpoint.read(out).time() * 4) + 1) / 4;

        assertThat(Invocation.of("resume", out, "--set", end).status()).isZero();
        Invocation.of("run", folder.resolve("drops.toml"), "--out", unbroken, "--set", end);
        assertSameFiles(out, unbroken);
    }

    private static void assertSameFiles(Path actual, Path expected) {
        Samples.REPRODUCIBLE.forEach(
                name -> assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name)));
    }

    private void awaitFile(Process process, String name) throws Exception {
        while (!Files.exists(folder.resolve(name))) {
            assertThat(process.isAlive()).as(errors()).isTrue();
            Thread.sleep(10);
        }
    }

    private void awaitMessage(Process process, String words) throws Exception {
        while (!errors().contains(words)) {
            assertThat(process.isAlive()).as(errors()).isTrue();
            Thread.sleep(20);
        }
    }

    private Process start(String before, String flags, String arguments) throws IOException {
        String program = Launcher.program().stream().map(Quoting::shellWord).collect(Collectors.joining(" "));
        return shell(
                before + " exec " + Quoting.shellWord(Launcher.java()) + " " + flags + " " + program + " " + arguments);
    }

    /** The script goes through a file, which keeps its accents whatever this JVM's locale is. */
    private Process shell(String script) throws IOException {
        Path file = Files.writeString(folder.resolve("script.sh"), script, UTF_8);
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().keySet().removeIf(name -> name.contains("JAVA_") && name.endsWith("OPTIONS"));
        Process process = builder.start();
        started.add(process.toHandle());
        return process;
    }

    private String errors() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("errors")), UTF_8);
    }
}
