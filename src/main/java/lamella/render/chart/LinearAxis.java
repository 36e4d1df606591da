package lamella.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lamella.render.style.Ticks;
import lamella.render.style.Unit;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis whose values are in SI and whose numbers are in a unit that suits them. It has at least two ticks. */
class LinearAxis extends NumberAxis {
    private static final double ROW = 24;

    private final transient Unit unit;
    private final boolean counts;

    LinearAxis(String name, Unit unit) {
        this(name, unit, false);
    }

    /** An axis that counts has its ticks at whole numbers. */
    LinearAxis(String name, Unit unit, boolean counts) {
        super(name + unit.inBrackets());
        this.unit = unit;
        this.counts = counts;
        setAutoRangeIncludesZero(false);
        setAutoRangeMinimumSize(1e-12);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean level = RectangleEdge.isTopOrBottom(edge);
        Ticks ticks = Ticks.fitting(
                unit.fromSi(getLowerBound()),
                unit.fromSi(getUpperBound()),
                length(area, edge),
                counts ? (int) Math.min(10, Math.ceil(getRange().getLength())) : 10,
                tried -> level ? tried.widest() + 18 : ROW);
        return ticks.values().stream()
                .map(value -> tick(unit.toSi(value), ticks.label(value), edge))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    final Unit unit() {
        return unit;
    }

    static double length(Rectangle2D area, RectangleEdge edge) {
        return RectangleEdge.isTopOrBottom(edge) ? area.getWidth() : area.getHeight();
    }

    static NumberTick tick(double value, String label, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return new NumberTick(value, label, anchor, anchor, 0);
    }
}
