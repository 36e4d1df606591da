package lamella.render.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.List;
import lamella.render.style.ColourMap;
import lamella.render.style.Palette;
import lamella.render.style.Text;
import lamella.render.style.Typeface;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Gives JFreeChart's plots the panes' fonts and colours, without touching its global theme. */
final class ChartStyle {
    /** Room for half of the last number on the x axis. */
    static final double RIGHT = 18;

    private ChartStyle() {}

    static JFreeChart chart(XYPlot plot, Palette palette) {
        Color faint = new Color(
                ColourMap.mix(palette.background().getRGB(), palette.ink().getRGB(), 28));
        plot.setBackgroundPaint(palette.background());
        plot.setOutlinePaint(palette.mutedInk());
        plot.setOutlineStroke(new BasicStroke(0.9f));
        plot.setDomainGridlinePaint(faint);
        plot.setRangeGridlinePaint(faint);
        plot.setDomainGridlineStroke(new BasicStroke(0.7f));
        plot.setRangeGridlineStroke(new BasicStroke(0.7f));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(4, 2, 2, RIGHT));
        plot.setNoDataMessageFont(Typeface.sized(Text.NORMAL));
        plot.setNoDataMessagePaint(palette.mutedInk());
        for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
            axis.setLabelFont(Typeface.sized(Text.NORMAL));
            axis.setLabelPaint(palette.ink());
            axis.setTickLabelFont(Typeface.sized(Text.SMALL));
            axis.setTickLabelPaint(palette.ink());
            axis.setTickMarkPaint(palette.mutedInk());
            axis.setTickMarkStroke(new BasicStroke(0.9f));
            axis.setTickMarkOutsideLength(3.5f);
            axis.setAxisLineVisible(false);
        }
        plot.getDomainAxis().setTickLabelInsets(new RectangleInsets(5, 14, 1, 14));
        plot.getRangeAxis().setTickLabelInsets(new RectangleInsets(5, 3, 5, 6));

        JFreeChart chart = new JFreeChart(null, Typeface.sized(Text.LARGE), plot, true);
        chart.setBackgroundPaint(palette.background());
        LegendTitle legend = chart.getLegend();
        legend.setPosition(RectangleEdge.TOP);
        legend.setBackgroundPaint(palette.background());
        legend.setItemFont(Typeface.sized(Text.SMALL));
        legend.setItemPaint(palette.ink());
        legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 12));
        return chart;
    }

    static Stroke line(double width, boolean dashed) {
        float[] dashes = dashed ? new float[] {5, 4} : null;
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
}
