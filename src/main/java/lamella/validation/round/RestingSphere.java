package lamella.validation.round;

import java.util.List;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.render.chart.LinePlot;
import lamella.render.chart.LinePlot.Style;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.Quantity;
import lamella.simulation.Simulation;
import lamella.validation.table.Check;
import lamella.validation.table.History;
import lamella.validation.table.Outcome;
import lamella.validation.table.Settings;

/** A water drop in air must stay at rest on the axis, with the pressure inside higher by 2σ/r. */
public final class RestingSphere {
    private static final double RADIUS = 0.001;
    private static final double CENTRE = 0.00207;
    private static final Scenario CASE = CaseFile.parse("""
            domain = { geometry = "axisymmetric", size = [0.002, 0.004], cells = [32, 64] }
            outer = { density = 1.2, viscosity = 1.8e-5 }
            inner = { density = 1000, viscosity = 1e-3 }
            forces = { surface_tension = 0.072 }
            shape = [{ kind = "circle", centre = [0, 0.00207], radius = 0.001 }]
            time = { end = 0.1, frame = 0.002 }
            """);

    private RestingSphere() {}

    public static Outcome run(Settings settings) {
        List<Frame> frames = settings.record(CASE, Simulation::frame);
        History history = new History(frames.stream().map(Frame::measurements).toList());
        Frame last = frames.get(frames.size() - 1);
        List<Point> speeds =
                history.series(frame -> frame.maxSpeed() * 1e-3 / 0.072).subList(1, frames.size());
        // The contour runs from pole to pole.
        List<Point> bumps = last.contours().get(0).vertices().stream()
                .map(at -> new Point(
                        Math.toDegrees(Math.atan2(at.x(), at.y() - CENTRE)),
                        (Math.hypot(at.x(), at.y() - CENTRE) - RADIUS)
                                / last.grid().dx()))
                .toList();
        return new Outcome(
                "Resting sphere, 32 cells a diameter",
                List.of(
                        Check.near(
                                "Pressure jump over 2σ/r",
                                last.field(Quantity.PRESSURE).sample(RADIUS / 2, CENTRE) * RADIUS / (2 * 0.072),
                                1,
                                0.005),
                        Check.under("Greatest speed, in σ/μ", greatest(speeds), 1e-5),
                        Check.under("Greatest bump, the poles included, in cells", greatest(bumps), 0.02),
                        history.conserves("Volume drift")),
                List.of(
                        new LinePlot("Parasitic currents", "Time (s)", "Greatest speed (σ/μ)")
                                .logY()
                                .add("Lamella", Style.LINE, speeds),
                        new LinePlot("The sphere at the end", "Angle from the pole (°)", "Error of the radius (cells)")
                                .add("Lamella", Style.LINE, bumps)));
    }

    private static double greatest(List<Point> series) {
        return series.stream().mapToDouble(at -> Math.abs(at.y())).max().orElseThrow();
    }
}
