package lamella.render.inspect;

import lamella.curvature.Inspection;
import lamella.curvature.Scheme;
import lamella.grid.Grid;
import lamella.render.style.NumberLabels;
import lamella.render.style.Unit;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;

/** Says in a sentence whether a kink disturbs the curvature at a node, and what the scheme makes of it. */
public final class Diagnosis {
    private Diagnosis() {}

    public static String of(Frame frame, Inspection inspection, Section section) {
        String scheme = inspection.scheme().label();
        String quality = "Q = " + NumberLabels.format(section.greatestQuality(), 2);
        String eta = "η = " + NumberLabels.format(section.eta(), 3);
        boolean kink = section.greatestQuality() > Scenario.USUAL_ETA;
        if (!kink && !inspection.nearKink()) {
            return "φ is smooth here (" + quality + " at most, below " + eta + "), so nothing goes wrong."
                    + (frame.scenario().rupture().isByGrid()
                            ? ""
                            : " Close bodies have level sets of their own, so a film makes no kink.");
        }
        if (!kink) {
            return "φ is nearly smooth here, but " + quality + " exceeds " + eta
                    + ", so the node counts as near a kink.";
        }
        String result = curvature(inspection.curvature());
        if (inspection.scheme() == Scheme.CD2) {
            double fitted = curvatureBy(Scheme.OWN_SIDE, frame, inspection);
            return "φ has a kink inside the stencil (" + quality
                    + "). CD-2 takes differences across it, and reads the fold as curvature: " + result
                    + (fitted == inspection.curvature()
                            ? "."
                            : ", where a fit to the nearest interface alone gives " + curvature(fitted) + ".");
        }
        if (!inspection.nearKink()) {
            return "φ has a kink here, but " + quality + " is below " + eta + ", so " + scheme
                    + " misses it and takes differences across it, as CD-2 does.";
        }
        double central = curvatureBy(Scheme.CD2, frame, inspection);
        return quality + " exceeds " + eta + ", so " + scheme + " knows of the kink in φ"
                + (central == inspection.curvature()
                        ? ", but gives what CD-2 gives."
                        : " and works round it. It gives " + result + ", where differences across the kink give "
                                + curvature(central) + ".");
    }

    /** "−4.00/m". */
    public static String curvature(double value) {
        Unit unit = Unit.of("1/m", Math.abs(value));
        return NumberLabels.padded(unit.fromSi(value), 3) + unit.symbol().substring(1);
    }

    private static double curvatureBy(Scheme scheme, Frame frame, Inspection at) {
        Grid grid = frame.grid();
        return frame.inspect(
                        scheme,
                        grid.columnAt(at.node().x()),
                        grid.rowAt(at.node().y()))
                .orElse(at)
                .curvature();
    }
}
