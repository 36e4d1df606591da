package lamella.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.simulation.Measurements.Body;
import lamella.simulation.Measurements.Event;
import lamella.simulation.Measurements.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncounterTest {
    private static final double RADIUS = 0.5;

    /** A path is the second drop's place as seen from the first, frame by frame. The channel is 6 long. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shear-collision   | 2.5 0.8, 1.5 0.8, 0.6 0.9, 0 1.1, -0.8 1, -1.5 0.9 | PASSED
            shear-collision   | 2.5 0.3, 1.8 0.2, 1.5 0, 1.8 -0.2, 2.5 -0.3        | TURNED_BACK
            shear-collision   | 2.5 0.4, 1.5 0.2, 1.2 0, 1.5 -0.2, 2.5 -0.4        | TURNED_BACK
            shear-collision   | 2.5 0.8, 1.5 0.8, 0.6 0.9, 0 1.05, -0.2 1.04       | UNDECIDED
            shear-collision   | 2.5 0.8, 1.5 0.8, 0.9 0.6, 0.6 1.2                 | UNDECIDED
            shear-collision   | 2.5 0.8, 1.5 0.8, 0.9 0.6, 0.6 1.2, -0.3 1.4       | PASSED
            shear-collision   | 1.5 0.8, 2 0.8, 2.5 0.8                            | UNDECIDED
            shear-collision   | 2.5 0.8, 3.5 0.8, 5 0.9, 6 1.1, 7.5 0.9            | PASSED
            head-on-collision | 0.1 1.6, 0.1 1.05, 0.1 1.5                         | BOUNCED
            head-on-collision | 0.8 1.6, 1.05 0, 0.8 -1.5                          | PASSED
            """)
    void judgesAMeetingByItsPath(String preset, String path, Outcome expected) {
        Scenario scenario = Presets.load(preset);
        Grid grid = scenario.grid();
        List<Measurements> history = new ArrayList<>();
        for (String place : path.split(", ", -1)) {
            double[] at = Arrays.stream(place.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Point second = new Point(grid.shortestX(at[0]), at[1]);
            Film film = new Film(second.length() - 2 * RADIUS, Point.ZERO, OptionalDouble.empty());
            history.add(new Measurements(
                    history.size(), List.of(drop(1, Point.ZERO), drop(2, second)), film, 0, 0, 0, List.of()));
        }

        assertThat(Encounter.judge(scenario, history)).isEqualTo(expected);
        history.subList(1, history.size()).replaceAll(EncounterTest::withASpeck);
        assertThat(Encounter.judge(scenario, history)).as("beside a speck").isEqualTo(expected);
    }

    /** The areas at the end are in those of a drop at the start. */
    @ParameterizedTest
    @CsvSource({"2, MERGED", "1.97 0.03, MERGED", "1 1, SEPARATED", "0.95 0.1 0.95, SEPARATED"})
    void dropsThatMergeHaveSeparatedIfMoreThanASpeckIsLeftBesideThem(String areas, Outcome expected) {
        List<Body> left = Arrays.stream(areas.split(" "))
                .map(share -> new Body(
                        1, Point.ZERO, Point.ZERO, Double.parseDouble(share) * Math.PI * RADIUS * RADIUS, 1, 0))
                .toList();
        List<Measurements> history = List.of(
                new Measurements(0, List.of(drop(1, Point.ZERO), drop(2, new Point(2, 0))), null, 0, 0, 0, List.of()),
                new Measurements(1, left, null, 0, 0, 0, List.of(new Event(0.5, Event.Kind.MERGE))));

        assertThat(Encounter.judge(Presets.load("head-on-collision"), history)).isEqualTo(expected);
    }

    /** This satellite has 16% of a drop's cross-section, but only 6% of its volume. */
    @Test
    void aboutAnAxisASatelliteIsToldByItsVolume() {
        List<Measurements> history = List.of(
                new Measurements(0, List.of(sphere(1), sphere(1)), null, 0, 0, 0, List.of()),
                new Measurements(
                        1,
                        List.of(sphere(1.25), sphere(0.4)),
                        null,
                        0,
                        0,
                        0,
                        List.of(new Event(0.5, Event.Kind.MERGE))));

        assertThat(Encounter.judge(Presets.load("head-on-collision"), history)).isEqualTo(Outcome.MERGED);
    }

    /** The speck touches the first drop, so the frame's least gap says nothing of the two drops. */
    private static Measurements withASpeck(Measurements now) {
        List<Body> bodies = new ArrayList<>(now.bodies());
        bodies.add(new Body(3, new Point(0, -0.55), Point.ZERO, 0.008, 1, 0));
        return new Measurements(
                now.time(), bodies, new Film(0, Point.ZERO, OptionalDouble.empty()), 0, 0, 0, List.of());
    }

    private static Body sphere(double r) {
        return new Body(
                1, Point.ZERO, Point.ZERO, Math.PI * r * r / 2, 1, 0, 2 * r, 2 * r, 4 * Math.PI * r * r * r / 3);
    }

    private static Body drop(int id, Point centre) {
        return new Body(id, centre, Point.ZERO, Math.PI * RADIUS * RADIUS, 1, 0);
    }
}
