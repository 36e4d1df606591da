package lamella.validation.round;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.simulation.Contour;
import lamella.simulation.Frame;
import lamella.simulation.Simulation;
import lamella.validation.table.Check;
import lamella.validation.table.History;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A ripple of kR = 0.635 grows on a jet at Oh = 0.1 until it pinches off. Units are R and √(ρR³/σ). */
public final class RayleighPlateau {
    private static final double WAVENUMBER = 0.635;
    private static final double OHNESORGE = 0.1;

    /** The growth is read between these times: the start from rest is forgotten, and the ripple is under 4%. */
    private static final double FROM = 8;

    private static final double TO = 12;

    /** Half a wave, between two mirrors. */
    private static final Scenario CASE = CaseFile.parse("""
            domain = { geometry = "axisymmetric", size = [3, 4.947390], cells = [48, 79] }
            outer = { density = 1e-3, viscosity = 1e-3 }
            inner = { density = 1, viscosity = 0.1 }
            forces = { surface_tension = 1 }
            walls = { right = "slip", bottom = "slip", top = "slip" }
            shape = [{ kind = "jet", radius = 1, amplitude = 0.002, wavelength = 9.894780 }]
            time = { end = 28, frame = 0.25 }
            """);

    private RayleighPlateau() {}

    public static Outcome run(Settings settings) {
        List<Frame> frames = settings.record(CASE, Simulation::frame);
        History history = new History(frames.stream().map(Frame::measurements).toList());
        double from = amplitude(frames.get(CASE.time().frameAt(FROM)));
        double to = amplitude(frames.get(CASE.time().frameAt(TO)));
        double rate = growthRate();
        List<Frame> whole = frames.stream()
                .filter(frame -> frame.measurements().events().isEmpty())
                .toList();
        return new Outcome(
                "Rayleigh–Plateau, 32 cells a diameter",
                List.of(
                        Check.near("Growth rate", Math.log(to / from) / (TO - FROM), rate, 0.03),
                        Check.count(
                                "Bodies at t = 28: a drop and a satellite",
                                history.last().bodies().size(),
                                2),
                        history.conserves("Volume drift")),
                List.of(new LinePlot("A jet's ripple", "t√(σ/ρR³)", "Amplitude, in R")
                        .logY()
                        .add(
                                "Lamella",
                                Style.LINE,
                                whole.stream()
                                        .map(frame -> new Point(frame.time(), amplitude(frame)))
                                        .toList())
                        .reference(
                                "Rayleigh's rate",
                                Style.DASHED,
                                whole.stream()
                                        .map(frame ->
                                                new Point(frame.time(), from * Math.exp(rate * (frame.time() - FROM))))
                                        .toList())));
    }

    /** The root of Rayleigh's relation for a viscous jet in a vacuum (Phil. Mag. 34, 1892), with y² = x² + ω/Oh. */
    public static double growthRate() {
        double x = WAVENUMBER;
        double low = 1e-3;
        double high = 1;
        while (high - low > 1e-9) {
            double rate = 0.5 * (low + high);
            double y = Math.sqrt(x * x + rate / OHNESORGE);
            double friction = 2
                    * OHNESORGE
                    * x
                    * x
                    * (slope(x) - 2 * x * y / (x * x + y * y) * bessel(1, x) / bessel(1, y) * slope(y));
            double drive = x * (1 - x * x) * bessel(1, x) * (y * y - x * x) / (y * y + x * x);
            if (rate * (rate * bessel(0, x) + friction) < drive) {
                low = rate;
            } else {
                high = rate;
            }
        }
        return low;
    }

    private static double amplitude(Frame frame) {
        DoubleSummaryStatistics radii = frame.contours().get(0).vertices().stream()
                .mapToDouble(Contour.Vertex::x)
                .summaryStatistics();
        return (radii.getMax() - radii.getMin()) / 2;
    }

    /** I₀ or I₁, by its series. */
    private static double bessel(int order, double x) {
        double term = Math.pow(x / 2, order);
        double sum = 0;
        for (int k = 1; k < 30; k++) {
            sum += term;
            term *= x * x / (4 * k * (k + order));
        }
        return sum;
    }

    /** The derivative of I₁. */
    private static double slope(double x) {
        return bessel(0, x) - bessel(1, x) / x;
    }
}
