package lamella.ui.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.scenario.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HandlesTest {
    private static final Grid GRID = new Grid(100, 100, 0, 0, 0.1, 0.1, true, false);
    private static final Point MIDDLE = new Point(5, 5);

    static List<Shape> shapes() {
        return List.of(
                new Shape.Circle(MIDDLE, 1, new Point(1, 0)),
                new Shape.Ellipse(MIDDLE, new Point(2, 1), 30, null),
                new Shape.Horseshoe(MIDDLE, 1, 2, 0.2, 80, null),
                new Shape.Rectangle(new Point(3, 3), new Point(6, 7), null),
                new Shape.Layer(4, 0.5, 10, null));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void theGripIsOnTheInterfaceAndFollowsThePointer(Shape shape) {
        Handles held = new Handles(shape, GRID);
        Point grip = held.grip();
        assertThat(shape.distance(GRID, grip.x(), grip.y())).isCloseTo(0, within(1e-6));

        double dx = 0.25 * (grip.x() - held.centre().x());
        double dy = 0.25 * (grip.y() - held.centre().y());
        Point pulled = new Handles(held.resizedBy(dx, dy), GRID).grip();
        assertThat(Math.hypot(pulled.x() - grip.x() - dx, pulled.y() - grip.y() - dy))
                .isLessThan(1e-3);

        Shape raised = held.movedBy(0, 0.7);
        assertThat(new Handles(raised, GRID).grip().y()).isCloseTo(grip.y() + 0.7, within(1e-3));
        assertThat(raised.velocity()).isEqualTo(shape.velocity());
    }

    @Test
    void aDropWrapsRoundAPeriodicSideAndStopsAtAWall() {
        assertThat(new Handles(new Shape.Circle(MIDDLE, 1, null), GRID).movedBy(7, 9))
                .isEqualTo(new Shape.Circle(new Point(2, 10), 1, null));
    }

    @Test
    void aRectanglesSidesOnTheDomainsEdgeStayThere() {
        Shape pool = new Shape.Rectangle(new Point(0, 0), new Point(10, 4), null);
        assertThat(new Handles(pool, GRID).movedBy(1, 1))
                .isEqualTo(new Shape.Rectangle(new Point(0, 0), new Point(10, 5), null));
    }
}
