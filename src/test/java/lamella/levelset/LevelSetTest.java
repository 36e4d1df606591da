package lamella.levelset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Normals;
import lamella.grid.Velocity;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LevelSetTest {
    private static final Grid GRID = new Grid(48, 40, 0, 0, 1, 1, true, false);

    @Property(tries = 100, seed = "9")
    void contoursAndBodiesAgreeOnAnyPatternOfSigns(
            @ForAll long seed, @ForAll boolean periodicX, @ForAll boolean periodicY) {
        Random random = new Random(seed);
        Grid grid = new Grid(11, 9, 0, 0, 1, 1, periodicX, periodicY);
        LevelSet levelSet = new LevelSet(grid, (x, y) -> random.nextDouble(-1, 1));
        Crossings crossings = levelSet.crossings();
        Bodies bodies = new Bodies(levelSet);

        for (int link = 0; link < crossings.links().count(); link++) {
            int next = crossings.next(link);
            assertThat(bodies.of(link)).isNotNegative();
            if (next != Crossings.NONE) {
                assertThat(crossings.previous(next)).isEqualTo(link);
                assertThat(bodies.of(next)).isEqualTo(bodies.of(link));
                assertThat(Math.hypot(crossings.offsetX(link, next), crossings.offsetY(link, next)))
                        .isLessThan(1.42);
            } else {
                assertThat(periodicX && periodicY).isFalse();
            }
        }
    }

    @Test
    void reinitializingOftenDoesNotMoveTheInterface() {
        LevelSet levelSet = new LevelSet(GRID, (x, y) -> Math.hypot(x - 20.3, y - 19.6) - 12);
        for (int time = 0; time < 100; time++) {
            levelSet.reinitialize(2);
        }

        CutLinks links = levelSet.crossings().links();
        for (int link = 0; link < links.count(); link++) {
            assertThat(Math.hypot(links.cellX(link) - 19.8, links.cellY(link) - 19.1))
                    .isCloseTo(12, within(0.02));
        }
    }

    @Test
    void bodiesKeepTheirIdsAcrossAPeriodicSide() {
        LevelSet levelSet =
                new LevelSet(GRID, (x, y) -> Math.min(Math.hypot(x - 10, y - 20) - 6, Math.hypot(x - 34, y - 20) - 6));
        Bodies bodies = new Bodies(levelSet);
        Velocity drift = new Velocity(GRID);
        Arrays.fill(drift.u(), 1);

        for (int step = 0; step < 48; step++) {
            levelSet.advect(drift, central(levelSet), 0.5);
            bodies.follow();
            assertThat(bodies.count()).isEqualTo(2);
            assertThat(bodies.merged() || bodies.split()).isFalse();
        }

        assertThat(bodies.id(bodies.at(34, 20))).isEqualTo(1);
        assertThat(bodies.id(bodies.at(10, 20))).isEqualTo(2);
    }

    @Test
    void aChangeOfSignAtTheBandsEdgeIsFound() {
        LevelSet levelSet = new LevelSet(GRID, (x, y) -> Math.hypot(x - 24, y - 20) - 5);
        int corner = levelSet.band().start(0);
        levelSet.phi()[corner] = -0.5;

        levelSet.advect(new Velocity(GRID), central(levelSet), 0.1);

        int i = GRID.column(corner);
        int j = GRID.row(corner);
        assertThat(levelSet.crossings().on(i - 1, j, true)).isNotEqualTo(Crossings.NONE);
        assertThat(levelSet.crossings().on(i, j - 1, false)).isNotEqualTo(Crossings.NONE);
    }

    private static Normals central(LevelSet levelSet) {
        double[] phi = levelSet.phi();
        int stride = GRID.stride();
        return (node, normal) ->
                normal.pointAlong(phi[node + 1] - phi[node - 1], phi[node + stride] - phi[node - stride]);
    }
}
