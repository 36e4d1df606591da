package lamella.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamella.io.CaseFile;
import lamella.io.Samples;
import lamella.io.format.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeCommandTest {
    @TempDir
    Path folder;

    private Path caseFile;
    private Path out;

    @BeforeEach
    void writeCase() throws IOException {
        caseFile = Files.writeString(folder.resolve("drops.toml"), Samples.COLLISION);
        out = folder.resolve("new folder/out");
    }

    /** The first release wrote the file, for a heavy drop, and went on to a deformation of 0.2184. */
    @Test
    void aCheckpointOfFormatOneGoesOnUnderThePapersMethod() {
        Path old = Samples.stored("checkpoint-1-unlike.lamella", folder.resolve("old/checkpoint.lamella"))
                .getParent();

        assertThat(Invocation.of("resume", old).status()).isZero();
        assertThat(Tables.read(old).get(3).bodies().get(0).deformation()).isCloseTo(0.2184, within(1e-3));
        assertThat(Invocation.of("resume", old, "--set", "time.end=0.4").status())
                .isZero();
        assertThat(old.resolve("case.toml")).content().contains("density_ratio = 4.0", "method = \"paper\"");
    }

    @Test
    void changesOnlyTheEnd() {
        Invocation.of("run", caseFile, "--out", out, "--set", "time.end=0.1");

        assertThat(Invocation.of("resume", out, "--set", "shear.reynolds=5").err())
                .contains("only time.end");
        assertThat(Invocation.of("resume", out, "--set", "time.end=0.05").err()).contains("at least 0.1");
        assertThat(Invocation.of("resume", out, "--set", "time.end=0.2").status())
                .isZero();
        assertThat(CaseFile.read(out.resolve("case.toml")).time().end()).isEqualTo(0.2);
        assertThat(Invocation.of("resume", folder).err()).contains("no checkpoint");
    }

    @Test
    void aCopyOfACheckpointDoesNotReplaceTheResultsBesideIt() throws IOException {
        Invocation.of("run", caseFile, "--out", out, "--set", "time.end=0.05");
        Path copy = Files.copy(out.resolve("checkpoint.lamella"), out.resolve("backup.lamella"));
        Invocation.of("resume", out.resolve("checkpoint.lamella"), "--set", "time.end=0.1");

        assertThat(Invocation.of("resume", copy).err()).contains("a folder of its own");
        assertThat(out.resolve("summary.json")).content().contains("\"time\": 0.1,");
        assertThat(Invocation.of("resume", Files.move(copy, folder.resolve("backup.lamella")))
                        .status())
                .isZero();
        assertThat(folder.resolve("summary.json")).content().contains("\"time\": 0.05,");
    }
}
