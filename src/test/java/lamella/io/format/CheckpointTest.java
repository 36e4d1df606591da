package lamella.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32;
import lamella.io.CaseFile;
import lamella.io.Samples;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;
import lamella.simulation.Simulation;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class CheckpointTest {
    private static final Checkpoint MERGED = Samples.checkpointOf(Samples.collision());

    private Path folder;
    private byte[] bytes;

    @BeforeProperty
    void prepare() throws IOException {
        folder = Files.createTempDirectory("checkpoint");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CheckpointFormat.write(MERGED, out);
        bytes = out.toByteArray();
    }

    @AfterProperty
    void clean() throws IOException {
        Samples.deleteTree(folder);
    }

    @Example
    void readsBackBitForBit() {
        MERGED.write(folder);
        Checkpoint read = Checkpoint.read(folder);

        assertThat(read.history().get(0).film()).isNotNull();
        assertThat(read.history().get(read.history().size() - 1).events()).isNotEmpty();
        assertThat(read.history()).isEqualTo(MERGED.history());
        assertThat(read.state().arrays())
                .containsExactlyEntriesOf(MERGED.state().arrays());
        assertThat(read.scenario()).isEqualTo(MERGED.scenario());
        assertThat(read.wallSeconds()).isEqualTo(1.5);
        assertThat(read.vtkEvery()).isEqualTo(4);
    }

    /** The stored file is that of {@code lamella run} on {@link Samples#COLLISION} with {@code time.end=0.1}. */
    @Example
    void aStoredCheckpointOfFormatOneStillGoesOn() {
        Checkpoint stored = Checkpoint.read(Samples.stored("checkpoint-1.lamella", folder.resolve("old.lamella")));
        Scenario longer = CaseFile.with(stored.scenario(), Map.of("time.end", "0.15"));

        assertThat(stored.history()).extracting(Measurements::time).containsExactly(0.0, 0.05, 0.1);
        try (Simulation simulation = Simulation.resume(longer, stored.state(), 1)) {
            simulation.advance();
            // Not bit for bit: another machine wrote it, perhaps with an earlier solver.
            assertThat(simulation.measure().bodies().get(0).centroid().x())
                    .isCloseTo(
                            MERGED.history().get(3).bodies().get(0).centroid().x(), within(2e-3));
        }
    }

    /** Both stored files are of one run, so format 1's fixed layout must give what format 2 gives by name. */
    @Example
    void bothFormatsHoldTheSameMeasurements() {
        Checkpoint first = Checkpoint.read(Samples.stored("checkpoint-1.lamella", folder.resolve("1.lamella")));
        Checkpoint second = Checkpoint.read(Samples.stored("checkpoint-2.lamella", folder.resolve("2.lamella")));

        assertThat(first.history()).hasSize(3).isEqualTo(second.history());
        assertThat(second.state().arrays())
                .containsExactlyEntriesOf(first.state().arrays());
        Measurements start = first.history().get(0);
        assertThat(start.bodies()).extracting(Body::id).containsExactly(1, 2);
        assertThat(start.bodies().get(1).centroid().y()).isCloseTo(-0.25, within(2e-3));
        assertThat(start.bodies().get(1).area()).isCloseTo(Math.PI / 4, within(1e-2));
        assertThat(start.film().gap()).isCloseTo(Math.hypot(1.04, 0.5) - 1, within(1e-2));
    }

    @Property(seed = "3", tries = 150)
    void anyChangedByteIsNoticed(
            @ForAll @IntRange(max = 1 << 20) int place, @ForAll @IntRange(min = 1, max = 255) int flip)
            throws IOException {
        byte[] damaged = bytes.clone();
        damaged[place % damaged.length] ^= (byte) flip;

        assertRefused(damaged, "is damaged");
    }

    @Property(seed = "4", tries = 100)
    void anyLostOrAddedEndIsNoticed(@ForAll @IntRange(max = 1 << 20) int length) throws IOException {
        assertRefused(Arrays.copyOf(bytes, length % bytes.length), "is damaged");
        assertRefused(Arrays.copyOf(bytes, bytes.length + 1 + length % 100), "is damaged");
    }

    @Example
    void aLaterFormatIsToldFromDamage() throws IOException {
        ByteBuffer later = ByteBuffer.wrap(bytes).putInt("Lamella checkpoint\n".length(), 3);
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, bytes.length - Integer.BYTES);

        assertRefused(
                later.putInt(bytes.length - Integer.BYTES, (int) sum.getValue()).array(), "newer Lamella");
    }

    private void assertRefused(byte[] content, String words) throws IOException {
        Files.write(folder.resolve(Checkpoint.FILE_NAME), content);
        assertThatThrownBy(() -> Checkpoint.read(folder))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
    }
}
