package lamella.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import lamella.marker.MovingInterface.Changes;
import lamella.simulation.Measurements.Event;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventLogTest {
    /** One letter a step: m for a merge, s for a split. */
    @ParameterizedTest
    @CsvSource({"m.s.m, M", "msmsms, MS", "s.m.s, S", "m.m, MM", "m..............s..............m, MSM"})
    void aNeckThatFlickersIsOneEvent(String moves, String expected) {
        EventLog log = new EventLog();
        StringBuilder told = new StringBuilder();
        String padded = moves + ".".repeat(20);
        for (int step = 0; step < padded.length(); step++) {
            log.record(
                    new Changes(false, padded.charAt(step) == 'm', padded.charAt(step) == 's', false),
                    step,
                    step,
                    kind -> told.append(kind.name().charAt(0)));
        }
        assertThat(told).hasToString(expected);
        assertThat(log.events())
                .hasSize(expected.length())
                .isSortedAccordingTo(Comparator.comparingDouble(Event::time));
    }
}
