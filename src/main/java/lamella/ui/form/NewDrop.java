package lamella.ui.form;

import java.math.BigDecimal;
import java.math.RoundingMode;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;

/** The drop that is added to a case: as large as its smallest, at rest, and with round numbers. */
public final class NewDrop {
    private static final int PLACES_A_SIDE = 24;

    private NewDrop() {}

    /** Where there is most room. */
    public static Shape in(Scenario scenario) {
        Grid grid = scenario.grid();
        Point best = Point.ZERO;
        double mostRoom = Double.NEGATIVE_INFINITY;
        for (int j = 1; j < PLACES_A_SIDE; j++) {
            // Off the axis, a circle would be a ring.
            for (int i = 1; i < (grid.axisymmetric() ? 2 : PLACES_A_SIDE); i++) {
                double across = grid.axisymmetric() ? 0 : grid.width() * i / PLACES_A_SIDE;
                double up = grid.height() * j / PLACES_A_SIDE;
                Point place = new Point(grid.x0() + across, grid.y0() + up);
                double toSide = grid.axisymmetric() ? grid.width() : Math.min(across, grid.width() - across);
                double toWall = Math.min(toSide, Math.min(up, grid.height() - up));
                double room = Math.min(toWall, Shape.distance(scenario.shapes(), grid, place.x(), place.y()));
                if (room > mostRoom) {
                    mostRoom = room;
                    best = place;
                }
            }
        }
        return at(scenario, best);
    }

    /** About an axis, a drop that would reach the axis is put on it. */
    public static Shape at(Scenario scenario, Point wanted) {
        Grid grid = scenario.grid();
        double radius = scenario.shapes().stream()
                .flatMap(shape -> shape.given(Shape.RADIUS).stream())
                .min(Double::compare)
                .orElse(tidy(Math.min(grid.width(), grid.height()) / 8, grid));
        Point centre =
                new Shape.Circle(wanted, radius, null).movedBy(grid, 0, 0).centre();
        double x = grid.axisymmetric() && centre.x() < radius ? 0 : tidy(centre.x(), grid);
        return new Shape.Circle(new Point(x, tidy(centre.y(), grid)), radius, null);
    }

    /** Rounded to a hundredth of a cell or finer, so that a saved case reads well. */
    public static double tidy(double length, Grid grid) {
        int decimals = (int) Math.ceil(-Math.log10(grid.minSpacing() / 100));
        return BigDecimal.valueOf(length)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
