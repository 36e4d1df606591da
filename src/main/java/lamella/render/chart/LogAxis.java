package lamella.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamella.render.style.NumberLabels;
import lamella.render.style.Unit;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;

/** A logarithmic axis with ticks at 1, 2 and 5 times a power of ten. JFreeChart's own put them at 10^0.25. */
final class LogAxis extends LinearAxis {
    private static final double MARGIN = 1.15;

    LogAxis(String name, Unit unit) {
        super(name, unit);
    }

    @Override
    public double java2DToValue(double pixel, Rectangle2D area, RectangleEdge edge) {
        double along =
                (RectangleEdge.isTopOrBottom(edge) ? pixel - area.getX() : area.getMaxY() - pixel) / length(area, edge);
        return getLowerBound() * Math.pow(getUpperBound() / getLowerBound(), along);
    }

    /** A value that is not positive has no place, which breaks its line. */
    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        if (!(value > 0)) {
            return Double.NaN;
        }
        double along = Math.log(value / getLowerBound()) / Math.log(getUpperBound() / getLowerBound());
        return RectangleEdge.isTopOrBottom(edge)
                ? area.getX() + along * area.getWidth()
                : area.getMaxY() - along * area.getHeight();
    }

    @Override
    protected void autoAdjustRange() {
        if (!(getPlot() instanceof XYPlot plot) || plot.getDataset() == null) {
            return;
        }
        XYDataset data = plot.getDataset();
        boolean isX = plot.getDomainAxisIndex(this) >= 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int series = 0; series < data.getSeriesCount(); series++) {
            for (int item = 0; item < data.getItemCount(series); item++) {
                double value = isX ? data.getXValue(series, item) : data.getYValue(series, item);
                if (value > 0 && Double.isFinite(value)) {
                    least = Math.min(least, value);
                    most = Math.max(most, value);
                }
            }
        }
        double margin = MARGIN * Math.pow(most / least, 0.03);
        setRange(most > 0 ? new Range(least / margin, most * margin) : new Range(1, 10), false, false);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double decades = Math.log10(getUpperBound() / getLowerBound());
        double perDecade = length(area, edge) / decades;
        double[] mantissas = perDecade > 250
                ? new double[] {1, 1.5, 2, 3, 4, 5, 7}
                : perDecade > (RectangleEdge.isTopOrBottom(edge) ? 110 : 55)
                        ? new double[] {1, 2, 5}
                        : new double[] {1};
        List<NumberTick> ticks = new ArrayList<>();
        int last = (int) Math.log10(getUpperBound());
        for (int power = (int) Math.floor(Math.log10(getLowerBound()));
                power <= last;
                power += 1 + (int) Math.min(decades / 2, (RectangleEdge.isTopOrBottom(edge) ? 40 : 18) / perDecade)) {
            for (double mantissa : mantissas) {
                double value = mantissa * Math.pow(10, power);
                if (getRange().contains(value)) {
                    ticks.add(tick(value, NumberLabels.format(unit().fromSi(value), 3), edge));
                }
            }
        }
        return ticks.size() > 1 ? ticks : super.refreshTicks(g, state, area, edge);
    }
}
