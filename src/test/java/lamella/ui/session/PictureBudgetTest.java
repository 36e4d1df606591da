package lamella.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class PictureBudgetTest {
    private static final int PULSES_A_SECOND = 60;
    private static final int SECONDS = 10;

    @Test
    void aFastSolverGetsThirtySixPicturesASecond() {
        assertThat(pictures(pulse -> true)).isBetween(36 * SECONDS - 1, 36 * SECONDS);
    }

    @Test
    void aSlowerSolverLosesNoFrameThoughTheyComeInBursts() {
        assertThat(pictures(pulse -> pulse % 6 >= 3)).isEqualTo(30 * SECONDS);
    }

    @Test
    void aLongWaitEarnsOnlyAFewPictures() {
        assertThat(pictures(pulse -> pulse >= (SECONDS - 1) * PULSES_A_SECOND)).isBetween(36, 39);
    }

    private static int pictures(IntPredicate frameArrives) {
        PictureBudget budget = new PictureBudget();
        boolean waiting = false;
        int pictures = 0;
        for (int pulse = 0; pulse < SECONDS * PULSES_A_SECOND; pulse++) {
            budget.earn(1.0 / PULSES_A_SECOND);
            waiting |= frameArrives.test(pulse);
            if (waiting && budget.allowsOne()) {
                budget.spend();
                waiting = false;
                pictures++;
            }
        }
        return pictures;
    }
}
