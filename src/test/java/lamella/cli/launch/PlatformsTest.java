package lamella.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What Lamella does on Windows, driven on any system. */
class PlatformsTest {
    @Test
    void argumentsReachTheChildWithNothingThatWindowsWouldChange() {
        String[] typed = {
            "run",
            "--set",
            "shape.3={kind=\"circle\", centre=[0, 1]}",
            "C:\\My runs\\",
            "*.toml?",
            "σ + 100%",
            "",
            "a&b|^<c>"
        };
        ProcessBuilder child = new ProcessBuilder(new ArrayList<String>());
        Utf8Locale.passOn(typed, child, true);
        assertThat(child.command()).allMatch(word -> word.matches("[\\w.%+-]*"));
        assertThat(Utf8Locale.decode(child.command().toArray(String[]::new), child.environment()))
                .isEqualTo(typed);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theParentIsWatchedByItsOwnHandle() throws Exception {
        Process parent = new ProcessBuilder("cat").start();
        BooleanSupplier lives = Launcher.lives(parent.pid(), true);
        assertThat(lives.getAsBoolean()).isTrue();
        parent.destroyForcibly().waitFor();
        assertThat(lives.getAsBoolean()).isFalse();
    }

    @Test
    void onlyWindowsOnArmLacksJavaFx() {
        assertThat(WindowStart.lacksJavaFx("Windows 11", "aarch64")).isTrue();
        assertThat(WindowStart.lacksJavaFx("Windows 11", "amd64")).isFalse();
        assertThat(WindowStart.lacksJavaFx("Mac OS X", "aarch64")).isFalse();
    }

    /** On Linux jpackage refuses a Windows option in other words than one that it does not know. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theInstallerHasAMenuEntryAndAConsoleInOptionsThatJpackageKnows() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/packaging/windows.args"));
        assertThat(lines).contains("--win-menu");
        for (String line : lines) {
            if (line.startsWith("--add-launcher")) {
                assertThat(Files.readAllLines(Path.of(line.substring(line.indexOf('=') + 1))))
                        .contains("win-console=true");
            } else {
                StringWriter said = new StringWriter();
                ToolProvider.findFirst("jpackage")
                        .orElseThrow()
                        .run(new PrintWriter(said, true), new PrintWriter(said, true), line.split(" ", -1));
                assertThat(said.toString()).contains("not valid on this platform");
            }
        }
    }
}
