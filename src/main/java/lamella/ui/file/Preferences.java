package lamella.ui.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lamella.io.file.FileProblem;
import lamella.io.file.WholeFile;
import lamella.ui.control.NumberText;

/**
 * What the window remembers from one start to the next, in a properties file. It is a convenience: a file that is
 * missing, damaged or unwritable gives the defaults and no message.
 */
public final class Preferences {
    private static final String FORMAT = "1";
    private static final int MOST_RECENT = 8;
    private static final int MOST_BYTES = 1 << 16;

    private final Path file;
    private final Properties values = new Properties();
    private final ObjectProperty<List<Path>> recent = new SimpleObjectProperty<>();

    public Preferences(Path file) {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= MOST_BYTES) {
                values.load(in);
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
        recent.set(IntStream.range(0, MOST_RECENT)
                .mapToObj(k -> path("recent." + k))
                .flatMap(Optional::stream)
                .toList());
    }

    /** In the user's folder for settings. */
    public static Path usualFile() {
        Path settings = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(folder -> folder != null && !folder.isBlank())
                .findFirst()
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".config"));
        return settings.resolve("lamella").resolve("window.properties");
    }

    /** Newest first. */
    public ObservableValue<List<Path>> recent() {
        return recent;
    }

    public void addRecent(Path path) {
        recent.set(Stream.concat(Stream.of(path.toAbsolutePath().normalize()), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    public boolean flag(String key, boolean otherwise) {
        return Boolean.parseBoolean(values.getProperty(key, String.valueOf(otherwise)));
    }

    /** Empty if it is not set. */
    public String text(String key) {
        return values.getProperty(key, "");
    }

    public OptionalDouble number(String key) {
        return NumberText.parse(values.getProperty(key, ""));
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    public void save() {
        put("format", FORMAT);
        for (int k = 0; k < recent.get().size(); k++) {
            put("recent." + k, recent.get().get(k));
        }
        try {
            WholeFile.write(file, out -> values.store(out, "Lamella's window"));
        } catch (FileProblem unwritable) {
            // The window is closing, and starts with the defaults next time.
        }
    }

    /** Where the last dialog ended. */
    Path folder() {
        return path("folder").orElse(Path.of("").toAbsolutePath());
    }

    void setFolder(Path folder) {
        put("folder", folder);
    }

    private Optional<Path> path(String key) {
        try {
            return Optional.ofNullable(values.getProperty(key)).map(Path::of);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }
}
