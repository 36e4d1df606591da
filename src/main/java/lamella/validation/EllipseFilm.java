package lamella.validation;

import lamella.curvature.Curvature;
import lamella.curvature.Scheme;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.levelset.Bodies;
import lamella.levelset.LevelSet;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;

/**
 * Two ellipses of the paper's disc's area face each other across a film. No scheme is exact for them by construction.
 *
 * @param gap the film's thickness in cells
 * @param angle of the film's normal
 * @param turn of the ellipses' long axes from that normal: at zero they meet tip to tip
 * @param shift of the film's middle from a node, in cells
 */
record EllipseFilm(double aspect, double gap, double angle, double turn, Point shift) {
    private static final double RADIUS = 0.25;
    private static final double SPACING = 1.5 / 101;
    /** Just the film and its surroundings, since the distance to an ellipse is slow to find. */
    private static final Grid GRID = new Grid(31, 31, -15.5 * SPACING, -15.5 * SPACING, SPACING, SPACING, false, false);

    /** The worst error of κ over the crossings within 8 cells of the film's middle, relative to the exact κ there. */
    double error(Scheme scheme) {
        Shape.Ellipse first = ellipse(1);
        Shape.Ellipse second = ellipse(-1);
        LevelSet levelSet =
                new LevelSet(GRID, (x, y) -> Math.min(first.distance(GRID, x, y), second.distance(GRID, x, y)));
        new Curvature(scheme, Scenario.USUAL_ETA, levelSet, new Bodies(levelSet)).evaluateCrossings();

        CutLinks links = levelSet.crossings().links();
        double worst = 0;
        for (int link = 0; link < links.count(); link++) {
            double x = GRID.x(0) + links.cellX(link) * SPACING;
            double y = GRID.y(0) + links.cellY(link) * SPACING;
            if (Math.hypot(x, y) < 8 * SPACING) {
                Shape.Ellipse own = first.distance(GRID, x, y) < second.distance(GRID, x, y) ? first : second;
                worst = Math.max(worst, Math.abs(links.curvature(link) / exactCurvature(own, x, y) - 1));
            }
        }
        return worst;
    }

    /** Placed so that its point nearest the other lies half a gap from the film's middle. */
    private Shape.Ellipse ellipse(int side) {
        double a = RADIUS * Math.sqrt(aspect);
        double b = RADIUS / Math.sqrt(aspect);
        double reach = Math.hypot(a * Math.cos(turn), b * Math.sin(turn));
        double along = side * (reach + 0.5 * gap * SPACING);
        double across = side * (a * a - b * b) * Math.sin(turn) * Math.cos(turn) / reach;
        Point centre = new Point(
                shift.x() * SPACING + along * Math.cos(angle) - across * Math.sin(angle),
                shift.y() * SPACING + along * Math.sin(angle) + across * Math.cos(angle));
        return new Shape.Ellipse(centre, new Point(a, b), Math.toDegrees(angle + turn), null);
    }

    /** −ab/(a² sin² t + b² cos² t)^(3/2), at the foot (a cos t, b sin t) of a point beside the ellipse. */
    private static double exactCurvature(Shape.Ellipse ellipse, double x, double y) {
        double a = ellipse.radii().x();
        double b = ellipse.radii().y();
        double turned = Math.toRadians(ellipse.angle());
        double fromX = x - ellipse.centre().x();
        double fromY = y - ellipse.centre().y();
        double along = fromX * Math.cos(turned) + fromY * Math.sin(turned);
        double across = fromY * Math.cos(turned) - fromX * Math.sin(turned);
        double t = Math.atan2(across / b, along / a);
        for (int pass = 0; pass < 3; pass++) {
            double tangentX = -a * Math.sin(t);
            double tangentY = b * Math.cos(t);
            t += ((along - a * Math.cos(t)) * tangentX + (across - b * Math.sin(t)) * tangentY)
                    / (tangentX * tangentX + tangentY * tangentY);
        }
        return -a * b / Math.pow(Math.hypot(a * Math.sin(t), b * Math.cos(t)), 3);
    }
}
