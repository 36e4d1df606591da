package lamella.validation.table;

import java.util.ArrayList;
import java.util.List;
import lamella.grid.Point;

/** A damped oscillation about zero that starts from rest, as points of time and value. */
public record Swing(List<Point> series) {
    /** In rad/s, over whole periods between the times at which it passes zero. */
    public double frequency() {
        List<Double> zeros = new ArrayList<>();
        for (int k = 1; k < series.size(); k++) {
            Point before = series.get(k - 1);
            Point after = series.get(k);
            if (before.y() > 0 != after.y() > 0) {
                zeros.add(before.x() + (after.x() - before.x()) * before.y() / (before.y() - after.y()));
            }
        }
        int periods = (zeros.size() - 1) / 2;
        return periods < 1 ? Double.NaN : 2 * Math.PI * periods / (zeros.get(2 * periods) - zeros.get(0));
    }

    /** The last peak on the starting side, over the start, and its time. A parabola finds it between the frames. */
    public Point lastPeak() {
        for (int k = series.size() - 2; k > 0; k--) {
            double before = share(k - 1);
            double here = share(k);
            double after = share(k + 1);
            if (here > 0 && here > before && here >= after) {
                return new Point(
                        series.get(k).x(), here - Math.pow(after - before, 2) / (8 * (before - 2 * here + after)));
            }
        }
        return new Point(Double.NaN, Double.NaN);
    }

    /** γ in e^(−γt). */
    public double decayRate() {
        Point peak = lastPeak();
        return -Math.log(peak.y()) / peak.x();
    }

    /** What theory expects from the same start, at the same times. */
    public List<Point> ideal(double frequency, double decayRate) {
        return series.stream()
                .map(at -> new Point(
                        at.x(), series.get(0).y() * Math.exp(-decayRate * at.x()) * Math.cos(frequency * at.x())))
                .toList();
    }

    private double share(int k) {
        return series.get(k).y() / series.get(0).y();
    }
}
