package lamella.sweep;

import static lamella.io.Samples.collision;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class MapLayoutTest {
    @Property(seed = "5", tries = 40)
    void everyRunHasItsOwnSettingsAndItsOwnTileOnTheMap(
            @ForAll @Size(min = 1, max = 4) List<@IntRange(min = 1, max = 4) Integer> counts) {
        List<Axis> axes = new ArrayList<>();
        for (int count : counts) {
            axes.add(new Axis("key" + axes.size(), List.of("1", "2", "3", "4").subList(0, count)));
        }
        Sweep sweep = new Sweep(collision(), axes);
        MapLayout layout = new MapLayout(sweep);
        Rectangle2D page = new Rectangle2D.Double(0, 0, layout.width(), layout.height());

        assertThat(IntStream.range(0, sweep.size()).mapToObj(sweep::settings)).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, sweep.size()).mapToObj(layout::tile))
                .doesNotHaveDuplicates()
                .allMatch(page::contains);
        RegimeMap map = new RegimeMap(sweep, Collections.nCopies(sweep.size(), RunRecord.PENDING));
        for (int run = 0; run < sweep.size(); run++) {
            Rectangle2D tile = layout.tile(run);
            assertThat(map.runAt(tile.getCenterX() / layout.width(), tile.getCenterY() / layout.height()))
                    .hasValue(run);
        }
        assertThat(map.runAt(0.5, 0.01)).isEmpty();
    }
}
