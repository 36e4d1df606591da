package lamella.validation.round;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.simulation.Measurements;
import lamella.validation.table.Check;
import lamella.validation.table.History;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** Water drops of 300 µm meet head-on in air. The radii are Basilisk's, and the outcomes those of experiments. */
public final class HeadOnDrops {
    private static final double RADIUS = 0.15e-3;
    private static final int[] WEBERS = {12, 23, 40};
    private static final double[] GREATEST_RADII = {1.66, 1.81, 2.01};

    private HeadOnDrops() {}

    public static Outcome run(Settings settings) {
        List<Check> checks = new ArrayList<>();
        LinePlot plot = new LinePlot("Water drops head-on", "Time (ms)", "Greatest radius, in R");
        SortedMap<Integer, History> runs = new TreeMap<>();
        for (int k = 0; k < WEBERS.length; k++) {
            History history = simulate(settings, WEBERS[k]);
            runs.put(WEBERS[k], history);
            checks.add(Check.near(
                    "We = " + WEBERS[k] + ": greatest radius, in R", greatestRadius(history), GREATEST_RADII[k], 0.03));
            plot.add(
                    "We = " + WEBERS[k],
                    Style.LINE,
                    history.frames().stream()
                            .map(frame -> new Point(1000 * frame.time(), greatestRadius(new History(List.of(frame)))))
                            .toList());
        }
        int least = runs.firstKey();
        int most = runs.lastKey();
        checks.add(Check.count(
                "We = 12: drops at the end",
                Objects.requireNonNull(runs.get(least)).last().bodies().size(),
                1));
        History fastest = Objects.requireNonNull(runs.get(most));
        checks.add(Check.count("We = 40: main drops at the end", mainDrops(fastest), 2));
        checks.add(Check.over("We = 40: satellites", fastest.last().bodies().size() - mainDrops(fastest), 0));
        while (most - least > 1) {
            int weber = (least + most) / 2;
            if (mainDrops(runs.computeIfAbsent(weber, key -> simulate(settings, key))) > 1) {
                most = weber;
            } else {
                least = weber;
            }
        }
        checks.add(Check.reported(
                "Separation sets in at We, by bisection", least + " to " + most, "17 to 19 in experiments"));
        checks.add(Collections.max(runs.values(), Comparator.comparingDouble(run -> Math.abs(run.drift())))
                .conserves("Volume drift"));
        return new Outcome("Water drops head-on, 32 cells a diameter", checks, List.of(plot));
    }

    private static History simulate(Settings settings, int weber) {
        return settings.history(Presets.load("water-drops", Map.of("collision.weber", String.valueOf(weber))));
    }

    private static double greatestRadius(History history) {
        return history.greatest(Measurements.Body::width) / (2 * RADIUS);
    }

    /** Those with over half of a starting drop's volume. */
    private static int mainDrops(History history) {
        return (int) history.last().bodies().stream()
                .filter(body -> body.radius() > Math.cbrt(0.5) * RADIUS)
                .count();
    }
}
