package lamella.converge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CostTest {
    @Test
    void aCoarseStepIsNeverExpectedToTakeLongerThanAFineOne() {
        List<Cost> timed = List.of(new Cost("a", 100, 20), new Cost("b", 200, 2), new Cost("c", 400, 16));

        assertThat(Cost.steadied(timed)).extracting(Cost::seconds).containsExactly(1.0, 2.0, 16.0);
    }
}
