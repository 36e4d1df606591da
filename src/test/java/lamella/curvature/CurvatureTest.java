package lamella.curvature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lamella.grid.CutLinks;
import lamella.grid.Direction;
import lamella.grid.Grid;
import lamella.levelset.Bodies;
import lamella.levelset.LevelSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lengths are in cells. */
class CurvatureTest {
    private static final Grid BOX = new Grid(96, 80, 0, 0, 1, 1, false, false);
    private static final Grid TORUS = new Grid(96, 80, 0, 0, 1, 1, true, true);
    private static final double RADIUS = 16;

    @ParameterizedTest
    @EnumSource
    void aFilmAcrossPeriodicSidesIsTreatedAsOneInTheMiddle(Scheme scheme) {
        double[] middle =
                curvatures(scheme, TORUS, pair(TORUS, 48.3, 40.2, 1.6)).sorted().toArray();
        double[] corner =
                curvatures(scheme, TORUS, pair(TORUS, 0.3, 0.2, 1.6)).sorted().toArray();

        assertThat(corner).containsExactly(middle, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CD2")
    void aFilmThatMeetsAWallIsMended(Scheme scheme) {
        DoubleBinaryOperator halves = (x, y) -> Math.hypot(Math.abs(x - 48.45) - RADIUS - 0.95, y) - RADIUS;

        assertThat(worstError(scheme, BOX, halves)).isLessThan(0.2);
        assertThat(worstError(Scheme.CD2, BOX, halves)).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"MLM", "LM", "LOLEX", "OWN_SIDE"})
    void aLigamentBetweenTwoHolesIsMended(Scheme scheme) {
        DoubleBinaryOperator pair = pair(BOX, 48.3, 40.2, 2.3);
        double worst = curvatures(scheme, BOX, (x, y) -> -pair.applyAsDouble(x, y))
                .map(curvature -> Math.abs(curvature * RADIUS - 1))
                .max()
                .orElseThrow();

        // LOLEX labels the inner fluid, which here is one body.
        assertThat(worst < 0.1).isEqualTo(scheme != Scheme.LOLEX);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CD2")
    void cellsNeedNotBeSquare(Scheme scheme) {
        Grid grid = new Grid(96, 128, 0, 0, 1, 0.625, false, false);

        assertThat(worstError(scheme, grid, pair(grid, 48.3, 40.2, 2.3))).isLessThan(0.2);
    }

    @ParameterizedTest
    @EnumSource
    void aRippleGetsCurvatureOfTheRightSign(Scheme scheme) {
        // Every other column of a flat film's lower side stands higher.
        LevelSet levelSet = new LevelSet(
                TORUS,
                (x, y) -> Math.min(
                        Math.abs(y - 20) - 19.7 - 0.01 * Math.cos(Math.PI * (x - 0.5)), Math.abs(y - 60) - 18));
        new Curvature(scheme, 0.1, levelSet, new Bodies(levelSet)).evaluateCrossings();

        CutLinks links = levelSet.crossings().links();
        assertThat(links.curvature(levelSet.crossings().on(10, 39, false))).isNegative();
        assertThat(links.curvature(levelSet.crossings().on(11, 39, false))).isPositive();
    }

    @Property(tries = 120, seed = "21")
    void everySchemeStaysWithinTheGridsLimitOnNoise(
            @ForAll long seed, @ForAll Scheme scheme, @ForAll boolean periodic) {
        Random random = new Random(seed);
        Grid grid = new Grid(12, 10, 0, 0, 1, 1, periodic, !periodic);
        LevelSet levelSet = new LevelSet(grid, (x, y) -> random.nextInt(5) == 0 ? 0 : random.nextGaussian());
        Curvature curvature = new Curvature(scheme, 0.1, levelSet, new Bodies(levelSet));
        curvature.evaluateCrossings();

        CutLinks links = levelSet.crossings().links();
        for (int link = 0; link < links.count(); link++) {
            assertThat(links.curvature(link)).isBetween(-1.0, 1.0);
            assertThat(links.theta(link)).isBetween(0.0, 1.0);
            assertThat(curvature.inspect(links.column(link), links.row(link)).curvature())
                    .isBetween(-1.0, 1.0);
        }
    }

    @Test
    void normalsLeanAwayFromAKinkExceptUnderCentralDifferences() {
        LevelSet levelSet = new LevelSet(BOX, (x, y) -> 1.3 - Math.abs(0.6 * (x - 48.5) + 0.8 * (y - 41.2)));
        int node = BOX.index(48, 40);
        Direction normal = new Direction();

        new Curvature(Scheme.LM, 0.1, levelSet, new Bodies(levelSet)).normals().at(node, normal);
        assertThat(normal.x()).isCloseTo(0.6, within(0.02));

        new Curvature(Scheme.CD2, 0.1, levelSet, new Bodies(levelSet)).normals().at(node, normal);
        assertThat(normal.x()).isGreaterThan(0.65);
    }

    @Test
    void surfaceTensionHasNoNetForceOnASmoothBody() {
        LevelSet levelSet = new LevelSet(BOX, (x, y) -> Math.hypot(x - 40.31, y - 37.77) - 7.4);
        new Curvature(Scheme.CD2, 0.1, levelSet, new Bodies(levelSet)).evaluateCrossings();

        CutLinks links = levelSet.crossings().links();
        double forceX = IntStream.range(0, links.count())
                .mapToDouble(link -> (links.leavesBody(link) ? 1 : -1) * links.stepX(link) * links.curvature(link))
                .sum();
        assertThat(forceX).isCloseTo(0, within(1e-14));
    }

    @Test
    void aSpeckTooSmallToFitFallsBackAndIsCounted() {
        LevelSet levelSet = new LevelSet(BOX, (x, y) -> Math.hypot(x - 40.5, y - 40.5) - 0.6);
        Curvature curvature = new Curvature(Scheme.LM, 0.1, levelSet, new Bodies(levelSet));
        curvature.evaluateCrossings();

        assertThat(curvature.fallbacks()).isEqualTo(4).isEqualTo(curvature.improved());
    }

    /** Two discs on a slant, with the middle of the film between them at (x, y). */
    private static DoubleBinaryOperator pair(Grid grid, double middleX, double middleY, double gap) {
        double reach = RADIUS + gap / 2;
        return (x, y) -> DoubleStream.of(-reach, reach)
                .map(away ->
                        Math.hypot(grid.shortestX(x - middleX - 0.8 * away), grid.shortestY(y - middleY - 0.6 * away))
                                - RADIUS)
                .min()
                .orElseThrow();
    }

    private static double worstError(Scheme scheme, Grid grid, DoubleBinaryOperator phi) {
        return curvatures(scheme, grid, phi)
                .map(curvature -> Math.abs(curvature * RADIUS + 1))
                .max()
                .orElseThrow();
    }

    private static DoubleStream curvatures(Scheme scheme, Grid grid, DoubleBinaryOperator phi) {
        LevelSet levelSet = new LevelSet(grid, phi);
        new Curvature(scheme, 0.1, levelSet, new Bodies(levelSet)).evaluateCrossings();
        return IntStream.range(0, levelSet.crossings().links().count())
                .mapToDouble(levelSet.crossings().links()::curvature);
    }
}
