package lamella.render.style;

import java.awt.Graphics2D;

/** A finished drawing, measured in logical pixels, that can be painted on any device. */
public record Sheet(double width, double height, Painter painter) {
    /** Paints the whole sheet, its background included. */
    @FunctionalInterface
    public interface Painter {
        /** The resolution is in pixels to a logical pixel, for the parts that are rasters even in a vector file. */
        void paint(Graphics2D g, double resolution);
    }
}
