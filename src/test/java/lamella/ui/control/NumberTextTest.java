package lamella.ui.control;

import static org.assertj.core.api.Assertions.assertThat;

import lamella.scenario.value.Numbers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.025", "0,025", "2.5e-2", "2,5E−2", " +.025 ", "25e-3"})
    void readsEveryUsualSpelling(String text) {
        assertThat(NumberText.parse(text)).hasValue(0.025);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1e", "1.000,5", "1 000", "NaN", "Infinity", "1e999", "0x10", "2d", "3 m", "."})
    void refusesWhatIsNotOneFiniteNumber(String text) {
        assertThat(NumberText.parse(text)).isEmpty();
    }

    @Property(seed = "5", tries = 500)
    void whatIsWrittenReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        if (Double.isFinite(value)) {
            assertThat(NumberText.parse(Numbers.exact(value)).orElseThrow() == value)
                    .isTrue();
        } else {
            assertThat(NumberText.parse(Numbers.exact(value))).isEmpty();
        }
    }
}
