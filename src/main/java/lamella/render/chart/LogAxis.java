package lamella.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamella.render.style.NumberLabels;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;

/** A logarithmic axis with ticks at 1, 2 and 5 times a power of ten. JFreeChart's own put them at 10^0.25. */
final class LogAxis extends NumberAxis {
    private static final double MARGIN = 1.15;

    LogAxis(String label) {
        super(label);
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
        double[] mantissas = decades < 0.8
                ? new double[] {1, 1.5, 2, 3, 4, 5, 7}
                : decades < 3 ? new double[] {1, 2, 5} : new double[] {1};
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        int last = (int) Math.log10(getUpperBound());
        for (int power = (int) Math.floor(Math.log10(getLowerBound()));
                power <= last;
                power += 1 + (int) (decades / 9)) {
            for (double mantissa : mantissas) {
                double value = mantissa * Math.pow(10, power);
                if (getRange().contains(value)) {
                    ticks.add(new NumberTick(value, NumberLabels.format(value, 3), anchor, anchor, 0));
                }
            }
        }
        return ticks;
    }
}
