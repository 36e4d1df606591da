package lamella.render;

import java.awt.Graphics2D;

/** A finished drawing, measured in logical pixels, that can be painted on any device. */
public interface Sheet {
    double width();

    double height();

    /**
     * Paints the whole sheet, its background included.
     *
     * @param resolution pixels to a logical pixel, for the parts that are rasters even in a vector file
     */
    void paint(Graphics2D g, double resolution);
}
