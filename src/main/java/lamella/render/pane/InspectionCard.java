package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import lamella.curvature.Inspection;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.Axes;
import lamella.render.Magnitudes;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.Viewport;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.render.style.Text;
import lamella.simulation.Frame;

/** A close-up of what a scheme did at a node, under the scheme's name and the curvature that came out. */
public final class InspectionCard {
    private static final double CELLS = 10;
    private static final double HEADING = 22;
    private static final double MARGIN = 2;

    private InspectionCard() {}

    /** The same for every scheme, so that their close-ups compare. */
    static Region around(Grid grid, Point node) {
        return Region.around(node, CELLS * grid.maxSpacing(), CELLS * grid.maxSpacing());
    }

    /** Paints the whole image. */
    public static void paint(
            BufferedImage target, double outputScale, Palette palette, Frame frame, Inspection inspection) {
        double width = Math.max(1, target.getWidth() / outputScale - 2 * MARGIN);
        double height = Math.max(1, target.getHeight() / outputScale - HEADING - Legend.LINE_HEIGHT - 2 * MARGIN);
        double scale = Math.sqrt(width * height)
                / around(frame.grid(), inspection.node()).width();
        Region region = Region.around(inspection.node(), width / scale, height / scale);
        Viewport viewport = new Viewport(frame.grid(), region, MARGIN, HEADING, scale);
        Rectangle2D area = viewport.area();

        Graphics2D g = Painting.begin(target, outputScale, palette);
        Pane pane = new Pane(List.of(frame), View.DEFAULT, Magnitudes.curvatureScale(frame.scenario()), inspection);
        Legend legend = new Plot(palette).paint(g, viewport, outputScale, pane, false);
        Axes.outline(g, area, palette);
        g.setColor(palette.of(inspection.scheme()));
        Text.plain(inspection.scheme().label(), Text.LARGE).draw(g, area.getX(), HEADING / 2, Text.LEFT);
        g.setColor(palette.ink());
        InspectionMarks.result(inspection).draw(g, area.getMaxX(), HEADING / 2, Text.RIGHT);
        legend.paintBelow(g, area.getX(), area.getMaxY() + MARGIN, width, 1);
        g.dispose();
    }
}
