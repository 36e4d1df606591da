package lamella.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.grid.Wall;
import lamella.grid.Walls;
import lamella.scenario.BadInput;
import lamella.scenario.Domain;
import lamella.scenario.Fluid;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;
import lamella.scenario.Shape;
import lamella.scenario.Timing;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class CasePropertiesTest {
    @Property(seed = "1", tries = 200)
    void whatIsWrittenReadsBackEqual(@ForAll("cases") Scenario scenario) {
        assertThat(CaseFile.parse(CaseFile.write(scenario))).isEqualTo(scenario);
    }

    @Property(seed = "2", tries = 400)
    void anyEditGivesASoundCaseOrAMessage(
            @ForAll @IntRange(max = 1000) int place,
            @ForAll @IntRange(max = 12) int removed,
            @ForAll("scraps") String inserted) {
        String text = Samples.COLLISION;
        int from = place % text.length();
        String edited = text.substring(0, from) + inserted + text.substring(Math.min(text.length(), from + removed));
        try {
            assertThat(ScenarioCheck.problems(CaseFile.parse(edited))).isEmpty();
        } catch (BadInput refusal) {
            assertThat(refusal.problems()).isNotEmpty();
            assertThat(refusal.getMessage()).doesNotContain("null", "Exception");
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.strings().withChars("[]{}=.,-\"'#\n \\019exshap").ofMaxLength(6);
    }

    @Provide
    Arbitrary<Scenario> cases() {
        Arbitrary<String> text = Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(20), Arbitraries.of("=SUM(A1) <b> & \"it's\" \\ \t\r\n 💧"));
        Arbitrary<Integer> cells = Arbitraries.integers().between(8, 60);
        Arbitrary<Domain> domains = Combinators.combine(points(), number(1, 10), number(1, 10), cells, cells)
                .as((origin, width, height, nx, ny) -> new Domain(origin, new Point(width, height), nx, ny));
        Arbitrary<Timing> times =
                Combinators.combine(number(1e-3, 10), number(1e-2, 1)).as(Timing::new);
        Arbitrary<List<Shape>> shapes = shapes().list().ofMaxSize(4);
        return Combinators.combine(
                        text, text, domains, physics(), shapes, Arbitraries.of(Scheme.class), number(1e-3, 1), times)
                .as(Scenario::new);
    }

    private static Arbitrary<Physics> physics() {
        Arbitrary<Double> ratio = number(1e-2, 1e3);
        Arbitrary<Fluid> fluid = Combinators.combine(size(), size()).as(Fluid::new);
        Arbitrary<Wall> wall = Arbitraries.oneOf(Arbitraries.just(Wall.SLIP), size().map(Wall::moving));
        Arbitrary<Walls> walls = Arbitraries.oneOf(
                Combinators.combine(wall, wall, wall, wall).as(Walls::new), Arbitraries.just(Walls.all(Wall.PERIODIC)));
        return Arbitraries.oneOf(
                Combinators.combine(size(), size(), ratio, ratio, ratio, ratio).as(Physics.Shear::new),
                Combinators.combine(fluid, fluid, size(), points(), walls).as(Physics.General::new));
    }

    private static Arbitrary<Shape> shapes() {
        Arbitrary<Point> velocity = points().injectNull(0.5);
        Arbitrary<Point> radii = Combinators.combine(size(), size()).as(Point::new);
        Arbitrary<Double> angle = number(1, 360);
        return Arbitraries.oneOf(
                Combinators.combine(points(), size(), velocity).as(Shape.Circle::new),
                Combinators.combine(points(), radii, angle, velocity).as(Shape.Ellipse::new),
                Combinators.combine(Arbitraries.just(Point.ZERO), radii, velocity)
                        .as(Shape.Rectangle::new),
                Combinators.combine(size(), size(), size(), velocity).as(Shape.Layer::new),
                Combinators.combine(points(), number(1, 2), number(3, 4), number(0.1, 1), angle, velocity)
                        .as(Shape.Horseshoe::new));
    }

    private static Arbitrary<Point> points() {
        return Combinators.combine(number(1e-9, 100), number(1e-9, 100)).as((x, y) -> new Point(x, -y));
    }

    private static Arbitrary<Double> size() {
        return number(1e-11, 1e11);
    }

    /** Spread over the decades, with all seventeen digits in use. */
    private static Arbitrary<Double> number(double least, double most) {
        return Arbitraries.integers().between(0, 1_000_002).map(n -> least * Math.pow(most / least, n / 1_000_003.0));
    }
}
