package lamella.converge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class TrendTest {
    private static final double[] HALVED = {0.4, 0.2, 0.1};

    @Property(seed = "6", tries = 200)
    void findsTheOrderOfAPowerLawAndBoundsItsError(
            @ForAll @DoubleRange(min = 0.6, max = 4.5) double order,
            @ForAll @DoubleRange(min = 1.2, max = 4) double firstFactor,
            @ForAll @DoubleRange(min = 1.2, max = 4) double secondFactor,
            @ForAll boolean fromAbove) {
        double[] spacings = {firstFactor * secondFactor, secondFactor, 1};
        double error = fromAbove ? 0.01 : -0.01;
        double[] values =
                Arrays.stream(spacings).map(h -> 3 + error * Math.pow(h, order)).toArray();

        Trend trend = Trend.of(spacings, values, 0);

        assertThat(trend.order()).isCloseTo(order, within(1e-6));
        assertThat(trend.error()).isGreaterThan(0.01);
        if (order <= 2) {
            assertThat(trend.error()).isCloseTo(0.0125, within(1e-6));
        }
    }

    @Example
    void valuesThatSwingDriftOrStandStillHaveNoOrder() {
        for (double[] values :
                new double[][] {{2.7, 2.73, 2.71}, {2.68, 2.84, 3.01}, {1, 1, 1}, {4e-15, 2e-15, 1e-15}}) {
            Trend trend = Trend.of(HALVED, values, 1e-9);

            assertThat(trend.order()).isNaN();
            assertThat(trend.error()).isNaN();
            assertThat(trend.uncertainty()).isGreaterThanOrEqualTo(Math.abs(values[2] - values[1]));
        }
    }

    @Example
    void closerGridsDoNotMakeADriftLookSmaller() {
        double wide = Trend.of(HALVED, new double[] {0, 1, 2}, 0).uncertainty();
        double step = Math.log(1.25) / Math.log(2);
        double close = Trend.of(new double[] {1.5625, 1.25, 1}, new double[] {0, step, 2 * step}, 0)
                .uncertainty();

        assertThat(close).isGreaterThanOrEqualTo(wide);
    }
}
