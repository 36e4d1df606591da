package lamella.grid;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The times are made up, so nothing here depends on the machine. */
class SharingTest {
    private final Sharing sharing = new Sharing();

    @ParameterizedTest
    @CsvSource({"1000, 1300", "1300, 1000", "1000, 8000", "3000, 1000"})
    void aRunTakesLittleLongerThanTheFasterWay(long shared, long alone) {
        assertThat(meanStep(20_000, shared, alone)).isLessThan(1.03 * Math.min(shared, alone));
    }

    @Test
    void itFollowsAChangeInTheMachine() {
        meanStep(1000, 1500, 1000);

        assertThat(meanStep(5000, 600, 1000)).isLessThan(650);
    }

    /** Every tenth step is slow, as one with a reinitialization is. */
    private double meanStep(int steps, long shared, long alone) {
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            long nanos = sharing.isShared() ? shared : alone;
            sharing.record(step % 10 == 0 ? 5 * nanos : nanos);
            sum += nanos;
        }
        return sum / steps;
    }
}
