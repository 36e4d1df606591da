package lamella.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lamella.curvature.Scheme;
import lamella.flow.Materials;
import lamella.flow.paper.JumpTensor;
import lamella.flow.paper.PaperFlow;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.grid.Velocity;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Shape;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** The order at which each part of the method converges, on a problem with an exact answer. */
final class Convergence {
    /** A measured order must come this close to the order of the method. */
    static final double SHORTFALL = 0.3;

    private static final int[] GRIDS = {32, 64, 128, 256};

    private final List<Check> checks = new ArrayList<>();
    private final List<LinePlot> plots = new ArrayList<>();

    private Convergence() {}

    static Outcome run(Settings settings) {
        Convergence study = new Convergence();
        study.add("CD-2 curvature of a circle", "Greatest relative error", 2, Convergence::circleError);
        study.add("Poisson problem with jumps", "Greatest error of p", 2, Convergence::poissonError);
        study.add("Reinitialized ellipse", "Greatest error of φ", 3, Convergence::ellipseError);
        study.add("Reversed vortex", "Mean error of the interface", 2, cells -> vortexError(cells, settings.scheme()));
        return new Outcome("Orders of convergence, 32² to 256²", study.checks, study.plots);
    }

    /** Points (cells, error). */
    static List<Point> errors(IntToDoubleFunction error, int... grids) {
        return IntStream.of(grids)
                .mapToObj(cells -> new Point(cells, error.applyAsDouble(cells)))
                .toList();
    }

    static LinePlot plot(String title, String xLabel, String yLabel, List<Point> errors, int order) {
        Point first = errors.get(0);
        double last = errors.get(errors.size() - 1).x();
        return new LinePlot(title, xLabel, yLabel)
                .logX()
                .logY()
                .add("Lamella", Style.LINE_AND_MARKERS, errors)
                .reference(
                        "Order " + order,
                        Style.DASHED,
                        List.of(first, new Point(last, first.y() * Math.pow(first.x() / last, order))));
    }

    static double circleError(int cells) {
        double radius = 0.3;
        UnitSquare square = UnitSquare.of(cells, Scheme.CD2, (x, y) -> Math.hypot(x - 0.013, y + 0.007) - radius);
        square.curvature().evaluateCrossings();
        return IntStream.range(0, square.crossings())
                .mapToDouble(
                        link -> Math.abs(square.levelSet().crossings().links().curvature(link) * radius + 1))
                .max()
                .orElseThrow();
    }

    /** p = ρq with a smooth q, about a circle 1000 times as dense. So [p] = [ρ]q, and the flux is ∇q on both sides. */
    static double poissonError(int cells) {
        double innerDensity = 1000;
        UnitSquare square = UnitSquare.of(cells, Scheme.CD2, (x, y) -> Math.hypot(x - 0.11, y - 0.07) - 0.25);
        Grid grid = square.grid();
        CutLinks links = square.levelSet().crossings().links();
        for (int link = 0; link < links.count(); link++) {
            links.setCurvature(link, (1 - innerDensity) * potential(square.crossingX(link), square.crossingY(link)));
        }
        PaperFlow flow = square.flow(new Materials(1, innerDensity, 0, 0, 1, Point.ZERO), JumpTensor.CORRECT);
        for (int j = 0; j < cells; j++) {
            for (int i = 0; i < cells; i++) {
                double x = grid.x(i);
                double y = grid.y(j);
                flow.velocity().u()[grid.index(i, j)] = Math.PI * potential(x - 0.5 * grid.dx() + 0.5, y);
                flow.velocity().v()[grid.index(i, j)] = Math.PI * potential(x, y - 0.5 * grid.dy() + 0.5);
            }
        }
        double[] p = flow.projectImpulse(1);
        double offset = p[grid.index(0, 0)] - potential(grid.x(0), grid.y(0));
        double worst = 0;
        for (int j = 0; j < cells; j++) {
            for (int i = 0; i < cells; i++) {
                double density = square.levelSet().phi()[grid.index(i, j)] < 0 ? innerDensity : 1;
                worst = Math.max(
                        worst, Math.abs(p[grid.index(i, j)] - offset - density * potential(grid.x(i), grid.y(j))));
            }
        }
        return worst / innerDensity;
    }

    /** φ starts with slopes from 0.6 to 1.5. The error is taken within two cells of the interface. */
    static double ellipseError(int cells) {
        Point radii = new Point(0.35, 0.22);
        UnitSquare square = UnitSquare.of(
                cells, Scheme.CD2, (x, y) -> (0.27 + 0.15 * x) * (Math.hypot(x / radii.x(), y / radii.y()) - 1));
        Grid grid = square.grid();
        square.levelSet().reinitialize(12 * grid.dx());
        Shape ellipse = new Shape.Ellipse(Point.ZERO, radii, 0, null);
        double worst = 0;
        for (int j = 0; j < cells; j++) {
            for (int i = 0; i < cells; i++) {
                double phi = square.levelSet().phi()[grid.index(i, j)];
                if (Math.abs(phi) < 2 * grid.dx()) {
                    worst = Math.max(worst, Math.abs(phi - ellipse.distance(grid, grid.x(i), grid.y(j))));
                }
            }
        }
        return worst;
    }

    /** A vortex winds a circle up and, slowing and reversing as cos πt, unwinds it (LeVeque, SINUM 33, 1996). */
    static double vortexError(int cells, Scheme scheme) {
        double radius = 0.15;
        UnitSquare square = UnitSquare.of(cells, scheme, (x, y) -> Math.hypot(x, y - 0.25) - radius);
        Velocity vortex =
                square.streamingWith((x, y) -> Math.pow(Math.cos(Math.PI * x) * Math.cos(Math.PI * y), 2) / Math.PI);
        Velocity now = new Velocity(square.grid());
        int steps = 2 * cells;
        for (int step = 0; step < steps; step++) {
            double strength = Math.cos(Math.PI * (step + 0.5) / steps);
            Arrays.setAll(now.u(), face -> strength * vortex.u()[face]);
            Arrays.setAll(now.v(), face -> strength * vortex.v()[face]);
            square.levelSet().advect(now, square.curvature().normals(), 1.0 / steps);
        }
        return IntStream.range(0, square.crossings())
                .mapToDouble(
                        link -> Math.abs(Math.hypot(square.crossingX(link), square.crossingY(link) - 0.25) - radius))
                .average()
                .orElse(Double.NaN);
    }

    /** Its gradient has no component through the walls. */
    private static double potential(double x, double y) {
        return Math.sin(Math.PI * x) * Math.sin(Math.PI * y);
    }

    private void add(String problem, String measure, int order, IntToDoubleFunction error) {
        List<Point> errors = errors(error, GRIDS);
        checks.add(Check.over(problem, order(errors), order - SHORTFALL));
        plots.add(plot(problem, "Cells a side", measure, errors, order));
    }

    /** The least-squares order of convergence, from points (cells, error). */
    static double order(List<Point> errors) {
        double meanX =
                errors.stream().mapToDouble(p -> Math.log(p.x())).average().orElseThrow();
        double covariance = 0;
        double variance = 0;
        for (Point error : errors) {
            covariance += (Math.log(error.x()) - meanX) * Math.log(error.y());
            variance += Math.pow(Math.log(error.x()) - meanX, 2);
        }
        return -covariance / variance;
    }
}
