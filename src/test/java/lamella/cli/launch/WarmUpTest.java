package lamella.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamella.io.Presets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmUpTest {
    @Test
    void itWarmsTheMethodThatTheCaseIsLikelyToNeed(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("tank.toml"), Presets.text("sloshing"))
                .toString();

        assertThat(unlike("run", "water-drops")).isTrue();
        assertThat(unlike(file)).isTrue();
        assertThat(unlike("run", "shear-collision")).isFalse();
        assertThat(unlike("resume", folder.toString())).isFalse();
        assertThat(unlike("validate")).isFalse();
        assertThat(unlike()).isFalse();
    }

    private static boolean unlike(String... arguments) {
        return WarmUp.expectsUnlikeFluids(arguments);
    }
}
