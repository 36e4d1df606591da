package lamella.render;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** A chart as a figure. */
public final class ChartSheet implements Sheet {
    private static final double LEAST_WIDTH = 340;

    private final Ground ground;
    private final Chart chart;
    private final List<Curve> curves;

    public ChartSheet(Ground ground, Chart chart, List<Curve> curves) {
        this.ground = ground.atLeast(LEAST_WIDTH);
        this.chart = chart;
        this.curves = List.copyOf(curves);
    }

    @Override
    public double width() {
        return ground.width();
    }

    @Override
    public double height() {
        return ground.top() + 110 + 0.38 * width();
    }

    @Override
    public void paint(Graphics2D g, double resolution) {
        ground.paint(g, height());
        JFreeChart drawn = Charts.create(chart, ground.palette());
        Charts.show(drawn, ground.palette(), curves);
        drawn.draw(g, new Rectangle2D.Double(0, ground.top(), width(), height() - ground.top()));
    }
}
