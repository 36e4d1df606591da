package lamella.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import lamella.io.Samples;
import lamella.scenario.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesTheEarlierFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), "earlier");

        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(FileProblem.class)
                .hasMessageContainingAll("table.csv", "the disk is full", "Free some space");
        assertThat(file).hasContent("earlier");
        assertThat(Samples.names(folder)).containsExactly("table.csv");
    }

    @Test
    void aFileThatIsHeldForAMomentIsReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), "earlier");

        WholeFile.produce(file, draft -> Files.writeString(draft, "later"), holding(file, 3));

        assertThat(file).hasContent("later");
        assertThat(Samples.names(folder)).containsExactly("table.csv");
    }

    @Test
    void aFileThatStaysOpenIsNamedAndTheResultIsKeptBesideIt() throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), "earlier");

        assertThatThrownBy(
                        () -> WholeFile.produce(file, draft -> Files.writeString(draft, "later"), holding(file, 999)))
                .isInstanceOf(FileProblem.class)
                .hasMessageContainingAll("table.csv", "open in another program", "Close it", "table.lamella-new.csv");
        assertThat(file).hasContent("earlier");
        assertThat(folder.resolve("table.lamella-new.csv")).hasContent("later");

        WholeFile.write(file, "once closed");
        assertThat(Samples.names(folder)).containsExactly("table.csv");
    }

    /** Windows, while a program has the file open for so many attempts. */
    private static HeldFiles holding(Path file, int attempts) {
        AtomicInteger left = new AtomicInteger(attempts);
        return new HeldFiles(
                (from, to) -> {
                    if (to.endsWith(file.getFileName()) && left.getAndDecrement() > 0) {
                        throw new AccessDeniedException(from.toString(), to.toString(), null);
                    }
                    HeldFiles.SYSTEM.renamer().rename(from, to);
                },
                0);
    }

    @Test
    void aSuggestedCommandQuotesItsPathForTheSystem() {
        assertThat(Quoting.argument("my runs/a", "/")).isEqualTo("'my runs/a'");
        assertThat(Quoting.argument("C:\\runs\\a", "\\")).isEqualTo("C:\\runs\\a");
        assertThat(Quoting.argument("my runs\\a", "\\")).isEqualTo("\"my runs\\a\"");
    }

    @Test
    void nothingShowsUntilAllIsWritten() {
        Path file = folder.resolve("new/folder/table.csv");

        WholeFile.write(file, out -> {
            out.write(new byte[1 << 20]);
            out.flush();
            assertThat(file).doesNotExist();
        });

        assertThat(file).hasSize(1 << 20);
    }

    @Test
    void anInterruptedThreadCanStillSave() {
        Thread.currentThread().interrupt();
        try {
            WholeFile.write(folder.resolve("a"), "saved");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder.resolve("a")).hasContent("saved");
    }

    @Test
    void namesWhatIsInTheWay() throws IOException {
        Path file = Files.writeString(folder.resolve("plain"), "");

        assertThatThrownBy(() -> WholeFile.requireWritable(file.resolve("a"))).hasMessageContaining("not a folder");
        assertThatThrownBy(() -> WholeFile.write(folder, "")).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> WholeFile.requireAbsent(file))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("--overwrite");
        assertThat(new FileProblem(file, new AccessDeniedException("plain"))).hasMessageContaining("permission");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALink() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");

        WholeFile.write(Files.createSymbolicLink(folder.resolve("link"), real), "new");

        assertThat(real).hasContent("new");
    }
}
