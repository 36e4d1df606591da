package lamella.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void aLogGetsALineEveryTenth() {
        assertThat(drawn(false).lines()).hasSize(11).last().isEqualTo("[########################] 100%  step 1000");
    }

    @Test
    void aTerminalGetsOneLineThatIsRedrawn() {
        assertThat(drawn(true))
                .startsWith("\r[---")
                .contains("\r[############------------] 50%")
                .containsOnlyOnce("\n");
    }

    private static String drawn(boolean terminal) {
        StringWriter text = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(text), terminal)) {
            for (int step = 0; step <= 1000; step++) {
                bar.update(step / 1000.0, "step " + step);
            }
        }
        return text.toString();
    }
}
