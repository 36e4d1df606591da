package lamella.render.pane;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import lamella.curvature.Inspection;
import lamella.render.Layer;
import lamella.render.Magnitudes;
import lamella.render.Pane;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.Viewport;
import lamella.render.style.ColourMap;
import lamella.render.style.Painting;
import lamella.render.style.Palette;
import lamella.simulation.Frame;
import lamella.simulation.Quantity;

/** What lies within a pane's axes: the field, and the layers over it from the bottom up. */
final class Plot {
    private final Palette palette;
    private final FieldRaster raster = new FieldRaster();

    Plot(Palette palette) {
        this.palette = palette;
    }

    /**
     * Paints the plot, and gives the legend to its layers.
     *
     * @param resolution pixels of the field's raster to a logical pixel
     */
    Legend paint(Graphics2D page, Viewport viewport, double resolution, Pane pane) {
        return paint(page, viewport, resolution, pane, coverage(pane.view()));
    }

    Legend paint(Graphics2D page, Viewport viewport, double resolution, Pane pane, FieldRaster.Coverage coverage) {
        View view = pane.view();
        Legend legend = new Legend(palette);
        Graphics2D g = (Graphics2D) page.create();
        g.clip(viewport.area());
        if (view.overlay()) {
            Painting.fill(g, viewport.area(), palette.fluid());
        } else {
            paintField(g, viewport, resolution, pane, coverage);
        }
        if (view.shows(Layer.GRID)) {
            NodeMarks.paintGrid(g, viewport, palette);
        }
        if (view.overlay()) {
            Interfaces.paintOverlay(g, viewport, pane.frames(), palette, legend);
        } else {
            paintLayers(g, viewport, pane, legend);
        }
        Inspection inspection = pane.inspection();
        if (inspection != null) {
            InspectionMarks.paint(g, viewport, inspection, palette, legend);
        }
        g.dispose();
        return legend;
    }

    private void paintField(
            Graphics2D g, Viewport viewport, double resolution, Pane pane, FieldRaster.Coverage coverage) {
        // The raster is laid on whole pixels of the output, so that it is copied and not resampled.
        Rectangle2D area = viewport.area();
        double left = Math.floor(area.getX() * resolution);
        double top = Math.floor(area.getY() * resolution);
        int width = (int) Math.max(1, Math.ceil(area.getMaxX() * resolution) - left);
        int height = (int) Math.max(1, Math.ceil(area.getMaxY() * resolution) - top);
        Rectangle2D box =
                new Rectangle2D.Double(left / resolution, top / resolution, width / resolution, height / resolution);
        Region region = Region.around(
                viewport.pointAt(box.getCenterX(), box.getCenterY()),
                box.getWidth() / viewport.pixelsPerMetre(),
                box.getHeight() / viewport.pixelsPerMetre());
        ColourMap map = pane.view().colourMap(palette, pane.scale());
        Painting.image(g, raster.paint(pane.frame(), map, coverage, region, width, height), box);
    }

    private void paintLayers(Graphics2D g, Viewport viewport, Pane pane, Legend legend) {
        View view = pane.view();
        Frame frame = pane.frame();
        if (view.shows(Layer.PRESSURE_CONTOURS)) {
            PressureContours.paint(g, viewport, pane, palette, legend);
        }
        if (view.shows(Layer.VELOCITY)) {
            Arrows.paintVelocity(g, viewport, pane, palette, legend);
        }
        if (view.shows(Layer.INTERFACE_CURVATURE)) {
            boolean onTheBar = view.field() == Quantity.CURVATURE;
            ColourMap map = new ColourMap(
                    palette, Quantity.CURVATURE, onTheBar ? pane.scale() : Magnitudes.curvatureScale(frame.scenario()));
            Interfaces.paintByCurvature(g, viewport, frame, map);
            if (!onTheBar) {
                legend.addStrip(map);
            }
        } else if (view.shows(Layer.INTERFACE)) {
            Interfaces.paintPlain(g, viewport, frame, palette);
        }
        if (view.shows(Layer.NORMALS)) {
            Arrows.paintNormals(g, viewport, frame, palette);
        }
        if (view.shows(Layer.KINKS)) {
            NodeMarks.paintKinks(g, viewport, frame, palette, legend);
        }
    }

    private static FieldRaster.Coverage coverage(View view) {
        if (view.shows(Layer.OUTER_ONLY)) {
            return FieldRaster.Coverage.OUTER_FLUID;
        }
        boolean rims = view.field() == Quantity.CURVATURE && !view.shows(Layer.WHOLE_BAND);
        return rims ? FieldRaster.Coverage.RIMS_AND_SPIKES : FieldRaster.Coverage.BOTH_FLUIDS;
    }
}
