package lamella.ui.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamella.curvature.Scheme;
import lamella.io.Presets;
import lamella.io.Variant;
import lamella.scenario.Scenario;
import lamella.simulation.Comparison;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import lamella.simulation.Simulation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private static final Variant CD2 = Variant.of(Scheme.CD2);
    private static final Variant LM = Variant.of(Scheme.LM);
    private static final Variant SLM = Variant.of(Scheme.SLM);

    private static final Scenario CASE = Presets.load(
            "shear-collision", Map.of("domain.cells", "[24,16]", "time.frame", "0.001", "time.end", "0.6"));

    @Test
    void aLongRunStaysWithinItsBudgetEvenlyThinnedAndKeepsEveryRow() {
        long budget = 2 << 20;
        History history = new History(budget);
        try (Comparison run = Comparison.start(CASE, List.of(Scheme.CD2, Scheme.LM), 1);
                Simulation newcomer = Simulation.start(CASE.withScheme(Scheme.SLM), 1)) {
            history.add(List.of(CD2, LM), run.frames());
            for (int frame = 1; frame <= 599; frame++) {
                run.advance();
                history.add(List.of(CD2, LM), run.frames());
                assertThat(history.bytes()).isLessThanOrEqualTo(budget);
                assertThat(history.at(Integer.MAX_VALUE).orElseThrow().number()).isEqualTo(frame);
            }
            long held = history.frames(LM).stream().mapToLong(Frame::bytes).sum();
            assertThat(2 * held).isBetween(budget / 4, budget);
            assertThat(history.measurements(LM)).hasSize(600);

            history.backfill(SLM, newcomer.frame());
            while (newcomer.progress().frame() < 599) {
                newcomer.advance();
                history.backfill(SLM, newcomer.frame());
                assertThat(history.bytes()).isLessThanOrEqualTo(budget);
            }
        }
        List<Integer> kept = numbers(history, LM);
        int stride = kept.get(1);
        assertThat(stride).isGreaterThan(1);
        assertThat(kept)
                .isEqualTo(IntStream.rangeClosed(0, 599)
                        .filter(number -> number % stride == 0 || number == 599)
                        .boxed()
                        .toList())
                .isEqualTo(numbers(history, SLM));
        assertThat(history.hasEveryRow()).isTrue();
    }

    @Property(seed = "11", tries = 40)
    void rowsPastTheirBudgetThinEvenlyAndKeepTheNewest(@ForAll @IntRange(min = 60, max = 5000) int count) {
        MeasurementLog log = new MeasurementLog(10_000);
        for (int row = 0; row < count; row++) {
            log.add(LM, new Measurements(row, List.of(), null, 0, 0, 0, List.of()));
            assertThat(log.bytes()).isLessThanOrEqualTo(10_000);
        }
        List<Integer> times = log.rows(LM).stream().map(row -> (int) row.time()).toList();
        assertThat(times)
                .hasSizeGreaterThan(20)
                .isEqualTo(IntStream.range(0, count)
                        .filter(row -> row % times.get(1) == 0 || row == count - 1)
                        .boxed()
                        .toList());
        assertThat(log.isComplete()).isFalse();
    }

    private static List<Integer> numbers(History history, Variant variant) {
        return history.frames(variant).stream()
                .map(frame -> frame.progress().frame())
                .toList();
    }
}
