package lamella.io.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;
import lamella.scenario.BadInput;
import lamella.scenario.Limits;
import org.junit.jupiter.api.Test;

class PngTextTest {
    @Test
    void readsEveryFormThatTheSpecificationAllows() throws IOException {
        assertThat(PngText.text(PngText.encode("key", "κ = −4"))).isEqualTo("κ = −4");
        assertThat(PngText.text("key\0\0\7nb\0nøkkel\0κ".getBytes(UTF_8))).isEqualTo("κ");
        assertThat(PngText.text(compressed("κ"))).isEqualTo("κ");
        assertThat(PngText.keyword(compressed("κ"))).isEqualTo("key");
    }

    @Test
    void refusesWhatIsCutShortOrUnpacksTooLarge() throws IOException {
        byte[] large = compressed("x".repeat(Limits.FILE_BYTES + 1));
        for (byte[] data : new byte[][] {large, "key".getBytes(UTF_8), "key\0\1\0\0\0plain".getBytes(UTF_8)}) {
            assertThatThrownBy(() -> PngText.text(data)).isInstanceOf(BadInput.class);
        }
    }

    private static byte[] compressed(String text) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.write("key\0\1\0\0\0".getBytes(UTF_8));
        try (OutputStream packed = new DeflaterOutputStream(data)) {
            packed.write(text.getBytes(UTF_8));
        }
        return data.toByteArray();
    }
}
