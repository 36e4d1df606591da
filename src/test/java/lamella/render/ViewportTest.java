package lamella.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import lamella.grid.Grid;
import lamella.grid.Point;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private static final Grid CHANNEL = new Grid(120, 80, -3, -2, 0.05, 0.05, true, false);

    @Property(seed = "3", tries = 300)
    void anyRegionIsShownInsideThePaneAndBetweenTheWalls(
            @ForAll @DoubleRange(min = -20, max = 20) double x,
            @ForAll @DoubleRange(min = -20, max = 20) double y,
            @ForAll @DoubleRange(min = 0.1, max = 30) double size,
            @ForAll @IntRange(min = 100, max = 2000) int width,
            @ForAll @IntRange(min = 100, max = 2000) int height) {
        Viewport viewport = Viewport.ofPane(CHANNEL, Region.around(new Point(x, y), size, size), width, height);
        assertThat(new Rectangle2D.Double(0, 0, width, height).contains(viewport.area()))
                .isTrue();
        assertThat(viewport.region().y0()).isGreaterThanOrEqualTo(-2 - 1e-12);
        assertThat(viewport.region().y1()).isLessThanOrEqualTo(2 + 1e-12);
        assertThat(CHANNEL.shortestX(viewport.region().centre().x() - x)).isCloseTo(0, within(1e-9));
        Point back = viewport.pointAt(viewport.pixelX(x), viewport.pixelY(y));
        assertThat(Math.hypot(back.x() - x, back.y() - y)).isLessThan(1e-9);
    }

    @Test
    void zoomingKeepsThePointUnderTheCursor() {
        Viewport before = Viewport.ofPane(CHANNEL, new Region(-1, -1, 1, 1), 700, 450);
        Viewport after = Viewport.ofPane(CHANNEL, before.zoomed(2, 200, 100), 700, 450);
        assertThat(after.pixelsPerMetre()).isCloseTo(2 * before.pixelsPerMetre(), within(1e-6));
        assertThat(after.pixelX(before.pointAt(200, 100).x())).isCloseTo(200, within(1e-6));
        assertThat(after.pixelY(before.pointAt(200, 100).y())).isCloseTo(100, within(1e-6));
    }

    @Test
    void zoomingStopsAtAFewCellsAndAtTheWholeDomain() {
        Viewport viewport = Viewport.ofPane(CHANNEL, new Region(0, 0, 1, 1), 700, 450);
        assertThat(viewport.zoomed(1e9, 300, 200).height()).isCloseTo(4 * CHANNEL.dy(), within(1e-12));
        assertThat(viewport.zoomed(1e-9, 300, 200)).isEqualTo(Region.of(CHANNEL));
    }

    @Test
    void thePictureFollowsADrag() {
        Viewport before = Viewport.ofPane(CHANNEL, new Region(-1, -1, 1, 1), 700, 450);
        Viewport after = Viewport.ofPane(CHANNEL, before.panned(30, 20), 700, 450);
        assertThat(after.pixelX(0) - before.pixelX(0)).isCloseTo(30, within(1e-6));
        assertThat(after.pixelY(0) - before.pixelY(0)).isCloseTo(20, within(1e-6));
    }
}
