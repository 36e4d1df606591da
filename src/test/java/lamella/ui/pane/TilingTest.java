package lamella.ui.pane;

import static org.assertj.core.api.Assertions.assertThat;

import lamella.grid.Grid;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TilingTest {
    @Test
    void tallDomainsStandAbreastAndWideOnesStack() {
        assertThat(Tiling.best(4, grid(100, 400), 1000, 600, false, 0).columns())
                .isEqualTo(4);
        assertThat(Tiling.best(4, grid(240, 160), 1000, 600, false, 0).columns())
                .isEqualTo(2);
        assertThat(Tiling.best(3, grid(800, 100), 1000, 600, false, 0).columns())
                .isEqualTo(1);
        assertThat(Tiling.best(6, grid(100, 100), 1000, 600, false, 0).columns())
                .isEqualTo(3);
    }

    @Property(seed = "3", tries = 300)
    void thePanesFitTheRoom(
            @ForAll @IntRange(min = 1, max = 6) int panes,
            @ForAll @IntRange(min = 8, max = 2000) int cellsX,
            @ForAll @IntRange(min = 300, max = 4000) int width,
            @ForAll @IntRange(min = 300, max = 2000) int height,
            @ForAll boolean filling) {
        Tiling tiling = Tiling.best(panes, grid(cellsX, 120), width, height, filling, 0);
        assertThat(tiling.totalWidth()).isBetween(1, width);
        assertThat(tiling.totalHeight()).isBetween(1, height);
    }

    private static Grid grid(int nx, int ny) {
        return new Grid(nx, ny, 0, 0, 0.01, 0.01, false, false);
    }
}
