package lamella.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"2.3 2.75 3", " 2.3, 2.75, 3,", "2.3,2.75,3", "2,3; 2,75; 3", "2,3, 2,75, 3", "23e-1 2,75 3"})
    void timesAreReadAsPeopleTypeThem(String text) {
        assertThat(TimeList.parse(text)).containsExactly(2.3, 2.75, 3.0);
    }

    @Test
    void aWordThatIsNoNumberIsNamed() {
        assertThatThrownBy(() -> TimeList.parse("1 two")).hasMessageContaining("“two”");
    }
}
