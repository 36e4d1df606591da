package lamella.validation;

import java.util.ArrayList;
import java.util.List;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.grid.Wall;
import lamella.grid.Walls;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Domain;
import lamella.scenario.Fluid;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;
import lamella.scenario.Timing;
import lamella.simulation.Contour;
import lamella.simulation.Frame;
import lamella.validation.table.Check;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A wave of length 1 and amplitude 0.01, up to ω₀t = 25, against {@link Prosperetti}'s solution. */
record CapillaryWave(Fluid lower, Fluid upper) {
    /** The standard test's fluid: its Laplace number is 3000. */
    static final Fluid STANDARD = new Fluid(1, 0.0182571749236);

    private static final double AMPLITUDE = 0.01;
    private static final double K = 2 * Math.PI;
    private static final double LAST_PHASE = 25;
    private static final int FRAMES = 100;

    static Outcome run(Settings settings) {
        CapillaryWave alike = new CapillaryWave(STANDARD, STANDARD);
        CapillaryWave unlike = new CapillaryWave(STANDARD, new Fluid(0.1, 0.1 * STANDARD.viscosity()));
        List<Point> errors = new ArrayList<>();
        List<Point> finest = List.of();
        for (int cells : new int[] {16, 32, 64}) {
            finest = alike.simulate(settings, cells);
            errors.add(new Point(cells, alike.error(finest)));
        }
        List<Point> twoFluids = unlike.simulate(settings, 64);
        return new Outcome(
                "Capillary wave",
                List.of(
                        Check.small(
                                "RMS error, 32 cells a wavelength",
                                errors.get(1).y(),
                                errors.get(0).y()),
                        Check.small(
                                "RMS error, 64 cells",
                                errors.get(2).y(),
                                Math.min(0.01, errors.get(1).y())),
                        Check.small("The same, density and viscosity 10 : 1", unlike.error(twoFluids), 0.01)),
                List.of(
                        alike.plot("Equal fluids, 64 cells", finest),
                        unlike.plot("Fluids 10 : 1, 64 cells", twoFluids),
                        Convergence.plot("Equal fluids", "Cells a wavelength", "RMS error", errors, 2)));
    }

    /** Points (ω₀t, amplitude over the first). */
    List<Point> simulate(Settings settings, int cells) {
        double end = LAST_PHASE / exact().frequency();
        Scenario scenario = new Scenario(
                "Capillary wave",
                "",
                new Domain(new Point(0, -1), new Point(1, 2), cells, 2 * cells),
                new Physics.General(
                        upper, lower, 1, Point.ZERO, new Walls(Wall.PERIODIC, Wall.PERIODIC, Wall.SLIP, Wall.SLIP)),
                List.of(new Shape.Layer(0, AMPLITUDE, 1, null)),
                Scheme.CD2,
                Scenario.USUAL_ETA,
                new Timing(end, end / FRAMES));
        return settings.record(
                scenario, run -> new Point(run.time() * exact().frequency(), amplitude(run.frame()) / AMPLITUDE));
    }

    double error(List<Point> series) {
        return Math.sqrt(series.stream()
                .mapToDouble(point -> Math.pow(point.y() - exactAt(point.x()).y(), 2))
                .average()
                .orElseThrow());
    }

    private Prosperetti exact() {
        return new Prosperetti(lower, upper, 1, K);
    }

    private Point exactAt(double phase) {
        return new Point(phase, exact().amplitude(phase / exact().frequency()));
    }

    /** The interface's first Fourier coefficient, by the trapezoidal rule. */
    private static double amplitude(Frame frame) {
        List<Contour.Vertex> vertices = frame.contours().get(0).vertices();
        double sum = 0;
        for (int k = 0; k < vertices.size(); k++) {
            Contour.Vertex from = vertices.get(k);
            Contour.Vertex to = vertices.get((k + 1) % vertices.size());
            sum += frame.grid().shortestX(from.x() - to.x())
                    * (from.y() * Math.cos(K * from.x()) + to.y() * Math.cos(K * to.x()));
        }
        return sum;
    }

    private LinePlot plot(String title, List<Point> series) {
        return new LinePlot(title, "ω₀t", "Amplitude over the first")
                .add("Lamella", Style.MARKERS, series)
                .reference(
                        "Prosperetti",
                        Style.LINE,
                        series.stream().map(point -> exactAt(point.x())).toList());
    }
}
