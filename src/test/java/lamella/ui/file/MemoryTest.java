package lamella.ui.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
    @TempDir
    Path folder;

    @Test
    void readsFormatOne() throws Exception {
        Path file = folder.resolve("window.properties");
        try (InputStream kept = MemoryTest.class.getResourceAsStream("window-1.properties")) {
            Files.copy(kept, file);
        }
        Memory memory = new Memory(file);
        assertThat(memory.flag("dark", false)).isTrue();
        assertThat(memory.number("width")).hasValue(1100);
        assertThat(memory.folder()).isEqualTo(Path.of("/cases"));
        assertThat(memory.recent().getValue()).containsExactly(Path.of("/cases/new.toml"), Path.of("/cases/old.png"));
    }

    @Test
    void keepsTheNewestFilesOnceEach() {
        Memory memory = new Memory(folder.resolve("window.properties"));
        for (int k : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 5}) {
            memory.addRecent(folder.resolve("" + k));
        }
        memory.save();
        assertThat(new Memory(folder.resolve("window.properties")).recent().getValue())
                .map(path -> path.getFileName().toString())
                .containsExactly("5", "9", "8", "7", "6", "4", "3", "2");
    }

    @Test
    void aDamagedOrUnwritableFileGivesTheDefaults() throws Exception {
        Path file = Files.writeString(folder.resolve("damaged"), "dark=true\nwidth=\\u12");
        assertThat(new Memory(file).flag("dark", false)).isFalse();

        Memory blocked = new Memory(file.resolve("window.properties"));
        blocked.save();
        assertThat(blocked.number("width")).isEmpty();
    }
}
