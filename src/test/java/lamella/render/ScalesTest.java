package lamella.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.Random;
import java.util.stream.IntStream;
import lamella.curvature.Scheme;
import lamella.render.style.ColourMap;
import lamella.render.style.ColourScale;
import lamella.render.style.NumberLabels;
import lamella.render.style.Oklab;
import lamella.render.style.Palette;
import lamella.render.style.Ticks;
import lamella.render.style.Typeface;
import lamella.simulation.Quantity;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Ticks, labels and colours. */
class ScalesTest {
    @Property(seed = "1", tries = 300)
    void ticksLieInTheirRangeAndHaveDistinctLabels(
            @ForAll @DoubleRange(min = -100, max = 100) double start,
            @ForAll @DoubleRange(min = 0.05, max = 100) double length,
            @ForAll @IntRange(min = -9, max = 9) int power,
            @ForAll @IntRange(min = 3, max = 10) int intervals) {
        double min = start * Math.pow(10, power);
        double max = (start + length) * Math.pow(10, power);
        Ticks ticks = Ticks.between(min, max, intervals);
        double rounding = 1e-6 * ticks.step();
        assertThat(ticks.values())
                .hasSizeBetween(1, intervals + 1)
                .allMatch(tick -> tick >= min - rounding && tick <= max + rounding);
        assertThat(ticks.values().stream().map(ticks::label)).doesNotHaveDuplicates();
    }

    @Test
    void anAxisDropsToWholeNumbersWhereHalvesWouldTouch() {
        assertThat(Axes.ticksThatFit(-2, 2, 240).step()).isEqualTo(1);
        assertThat(Axes.ticksThatFit(-2, 2, 400).step()).isEqualTo(0.5);
    }

    @Test
    void labelsOfOneAxisHaveTheSameDecimals() {
        Ticks ticks = Ticks.between(-1, 1, 4);
        assertThat(ticks.values().stream().map(ticks::label)).containsExactly("−1.0", "−0.5", "0", "0.5", "1.0");
    }

    @ParameterizedTest
    @CsvSource({"-4.0213, −4.02", "0, 0", "1250, 1250", "0.00001234, 1.23e−5", "2e7, 2e7", "NaN, –"})
    void numbersAreShortAndHaveARealMinus(double value, String text) {
        assertThat(NumberLabels.format(value, 3)).isEqualTo(text);
    }

    @Property(seed = "2", tries = 200)
    void theColourBarInvertsTheScale(
            @ForAll @DoubleRange(min = 0, max = 1) double fraction, @ForAll boolean stretched) {
        ColourScale scale = new ColourScale(-7, 20, stretched);
        assertThat(scale.fraction(scale.valueAt(fraction))).isCloseTo(fraction, within(1e-12));
    }

    @Test
    void aStretchedScaleShowsFilmPressureBesideTheLaplaceJump() {
        ColourScale scale = new ColourScale(-20, 20, true);
        assertThat(scale.signed(2)).isBetween(0.4, 0.5);
        assertThat(scale.signed(16)).isBetween(0.9, 0.99);
    }

    @ParameterizedTest
    @EnumSource(Palette.class)
    void lightnessFollowsTheValueEvenly(Palette palette) {
        assertEven(new ColourMap(palette, Quantity.SPEED, ColourScale.linear(0, 1)), 1);
        ColourMap signed = new ColourMap(palette, Quantity.PRESSURE, ColourScale.linear(-1, 1));
        assertEven(signed, 1);
        assertEven(signed, -1);
        assertThat(lightness(signed, 1)).isCloseTo(lightness(signed, -1), within(0.02));
        assertThat(new Color(signed.argb(0.6))).matches(colour -> colour.getRed() > colour.getBlue() + 80);
        assertThat(new Color(signed.argb(-0.6))).matches(colour -> colour.getBlue() > colour.getRed() + 80);
    }

    @Test
    void zeroStaysNeutralOnALopsidedRange() {
        assertThat(new ColourMap(Palette.LIGHT, Quantity.PRESSURE, ColourScale.linear(-1, 9)).argb(0))
                .isEqualTo(new ColourMap(Palette.LIGHT, Quantity.PRESSURE, ColourScale.linear(-1, 1)).argb(0));
    }

    @ParameterizedTest
    @EnumSource(Palette.class)
    void everySchemeHasItsOwnColourHoweverManyThereAre(Palette palette) {
        assertThat(IntStream.range(0, Scheme.values().length + 10).mapToObj(palette::series))
                .doesNotHaveDuplicates();
    }

    @Test
    void theFontHasEveryLetterThatLabelsUse() {
        assertThat(Typeface.isOurs(Typeface.forText("κφωη−×–", 12))).isTrue();
    }

    private static void assertEven(ColourMap map, double end) {
        double first = lightness(map, 0);
        double span = lightness(map, end) - first;
        assertThat(Math.abs(span)).isGreaterThan(0.45);
        for (int k = 0; k <= 50; k++) {
            assertThat(lightness(map, end * k / 50)).isCloseTo(first + span * k / 50, within(0.006));
        }
    }

    private static double lightness(ColourMap map, double value) {
        return Oklab.of(map.argb(value)).lightness();
    }

    @Test
    void everyAxisOfAPaneHasTwoTicksInsideIt() {
        Random random = new Random(7);
        for (int trial = 0; trial < 2000; trial++) {
            double length = Math.pow(10, random.nextDouble(-3, 3));
            double from = length * random.nextDouble(-30, 30);
            assertThat(Axes.ticksThatFit(from, from + length, random.nextDouble(30, 600))
                            .values())
                    .hasSizeGreaterThan(1)
                    .allMatch(tick -> tick > from - 1e-6 * length && tick < from + 1.000001 * length);
        }
    }
}
