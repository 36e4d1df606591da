package lamella.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lamella.cli.launch.JvmFlags;
import lamella.io.CaseFile;
import lamella.io.Presets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that tell what there is: presets, help and version. */
class OverviewTest {
    @TempDir
    Path out;

    @Test
    void presetsListsThemAndPrintsOne() {
        assertThat(Invocation.of("presets").out()).contains(Presets.names());
        assertThat(CaseFile.parse(Invocation.of("presets", "many-drops").out())).isEqualTo(Presets.load("many-drops"));
        assertThat(Invocation.of("run", "sheer-colision", "--out", out).err()).contains("shear-collision");
    }

    @Test
    void everyCommandHasHelpWithExamplesAndItsJvmFlags() {
        assertThat(Invocation.of("--version").out()).matches("Lamella \\d+\\.\\d+\\.\\d+.*\\s*");
        assertThat(Invocation.of("--help").out()).contains("Examples:");
        assertThat(Lamella.commandLine().getSubcommands().keySet())
                .containsExactlyInAnyOrderElementsOf(JvmFlags.HEADLESS_COMMANDS)
                .allSatisfy(command ->
                        assertThat(Invocation.of(command, "--help").out()).contains("Examples:", "lamella " + command));
    }
}
