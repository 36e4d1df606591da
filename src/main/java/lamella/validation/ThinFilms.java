package lamella.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lamella.curvature.Curvature;
import lamella.curvature.Scheme;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.levelset.Bodies;
import lamella.levelset.LevelSet;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/**
 * The paper's disc on the paper's grid, at any sub-cell place and angle, facing a flat side or a second disc.
 *
 * @param gap the film's thickness in cells
 * @param shift of the film's middle from a node, in cells
 */
record ThinFilms(double gap, double angle, Point shift, boolean facesDisc) {
    /** In cells. Below this, two bodies can touch along a link. */
    static final double THINNEST = 1.1;

    private static final double RADIUS = 0.25;
    private static final double SPACING = 1.5 / 101;
    private static final Grid GRID = new Grid(101, 101, -0.75, -0.75, SPACING, SPACING, false, false);
    private static final double[] GAPS = {THINNEST, 1.3, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 4.5, 5, 6};
    private static final int PLACEMENTS = 100;

    static Outcome run(Settings settings) {
        List<Check> checks = new ArrayList<>();
        List<LinePlot> plots = new ArrayList<>();
        for (double aspect : new double[] {1, 1.5, 2}) {
            String shapes = aspect == 1 ? "Discs and lines" : "Ellipses of aspect " + Check.number(aspect, 2);
            LinePlot plot = new LinePlot(shapes, "Gap (cells)", "Worst error of κ (%)").logY();
            for (Scheme scheme : Scheme.values()) {
                List<Point> worst = new ArrayList<>();
                for (double gap : GAPS) {
                    worst.add(new Point(gap, 100 * worstError(scheme, aspect, gap)));
                }
                plot.add(scheme, Style.LINE_AND_MARKERS, worst);
                double overall = worst.stream().mapToDouble(Point::y).max().orElseThrow() / 100;
                if (scheme == Scheme.OWN_SIDE) {
                    checks.add(Check.small(
                            "Own-side: worst error of κ, " + shapes.toLowerCase(Locale.ROOT), overall, 0.02));
                }
            }
            plots.add(plot);
        }
        return new Outcome("Films from 1.1 to 6 cells, off the grid lines", checks, plots);
    }

    /** The worst error of κ over the crossings of both interfaces, relative to 1/r. */
    double error(Scheme scheme) {
        LevelSet levelSet = new LevelSet(GRID, (x, y) -> Math.min(toDisc(x, y, 1), toOther(x, y)));
        new Curvature(scheme, Scenario.USUAL_ETA, levelSet, new Bodies(levelSet)).evaluateCrossings();
        CutLinks links = levelSet.crossings().links();
        double worst = 0;
        for (int link = 0; link < links.count(); link++) {
            double x = GRID.x(levelSet.crossings().insideColumn(link));
            double y = GRID.y(levelSet.crossings().insideRow(link));
            // Further out, the flat side meets the walls askew, and their mirror image is a corner.
            if (Math.hypot(x, y) < 2.5 * RADIUS) {
                double exact = facesDisc || toDisc(x, y, 1) < 0 ? -1 : 0;
                worst = Math.max(worst, Math.abs(links.curvature(link) * RADIUS - exact));
            }
        }
        return worst;
    }

    /** Every scheme and gap meets the same placements. */
    private static double worstError(Scheme scheme, double aspect, double gap) {
        Random random = new Random(2011);
        double worst = 0;
        for (int k = 0; k < PLACEMENTS; k++) {
            Point shift = new Point(random.nextDouble(), random.nextDouble());
            double angle = 2 * Math.PI * random.nextDouble();
            worst = Math.max(
                    worst,
                    aspect == 1
                            ? new ThinFilms(gap, angle, shift, k % 2 == 0).error(scheme)
                            : new EllipseFilm(aspect, gap, angle, Math.PI * k / PLACEMENTS, shift).error(scheme));
        }
        return worst;
    }

    private double toOther(double x, double y) {
        double height = (x - shift.x() * SPACING) * Math.cos(angle) + (y - shift.y() * SPACING) * Math.sin(angle);
        return facesDisc ? toDisc(x, y, -1) : height + 0.5 * gap * SPACING;
    }

    private double toDisc(double x, double y, int side) {
        double reach = side * (RADIUS + 0.5 * gap * SPACING);
        double fromX = x - shift.x() * SPACING - reach * Math.cos(angle);
        double fromY = y - shift.y() * SPACING - reach * Math.sin(angle);
        return Math.sqrt(fromX * fromX + fromY * fromY) - RADIUS;
    }
}
