package lamella.ui.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    @TempDir
    Path folder;

    @Test
    void readsFormatOne() throws Exception {
        Path file = folder.resolve("window.properties");
        try (InputStream kept = PreferencesTest.class.getResourceAsStream("window-1.properties")) {
            Files.copy(kept, file);
        }
        Preferences preferences = new Preferences(file);
        assertThat(preferences.flag("dark", false)).isTrue();
        assertThat(preferences.number("width")).hasValue(1100);
        assertThat(preferences.folder()).isEqualTo(Path.of("/cases"));
        assertThat(preferences.recent().getValue())
                .containsExactly(Path.of("/cases/new.toml"), Path.of("/cases/old.png"));
    }

    @Test
    void keepsTheNewestFilesOnceEach() {
        Preferences preferences = new Preferences(folder.resolve("window.properties"));
        for (int k : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 5}) {
            preferences.addRecent(folder.resolve("" + k));
        }
        preferences.save();
        assertThat(new Preferences(folder.resolve("window.properties")).recent().getValue())
                .map(path -> path.getFileName().toString())
                .containsExactly("5", "9", "8", "7", "6", "4", "3", "2");
    }

    @Test
    void aDamagedOrUnwritableFileGivesTheDefaults() throws Exception {
        Path file = Files.writeString(folder.resolve("damaged"), "dark=true\nwidth=\\u12");
        assertThat(new Preferences(file).flag("dark", false)).isFalse();

        Preferences blocked = new Preferences(file.resolve("window.properties"));
        blocked.save();
        assertThat(blocked.number("width")).isEmpty();
    }
}
