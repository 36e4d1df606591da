package lamella.render;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;

/** The application's icon: two drops, flattened against the film between them. */
public final class AppIcon {
    private AppIcon() {}

    /** A square image with transparent corners. */
    public static BufferedImage paint(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        Pens.smooth(g);
        g.scale(size / 100.0, size / 100.0);
        g.setPaint(new GradientPaint(0, 0, new Color(0x1d3566), 0, 100, new Color(0x0e1733)));
        g.fill(new RoundRectangle2D.Double(3, 3, 94, 94, 40, 40));
        g.translate(50, 50);
        g.rotate(Math.toRadians(40));
        Area drop = new Area(Pens.disc(-21.5, 0, 22));
        drop.intersect(new Area(new Rectangle2D.Double(-50, -50, 46, 100)));
        for (int side = 0; side < 2; side++) {
            g.setPaint(new GradientPaint(-44, 0, new Color(0x2f8be0), -4, 0, new Color(0xa5e3ff)));
            g.fill(drop);
            g.rotate(Math.PI);
        }
        Pens.strokeRound(g, new Line2D.Double(0, -14, 0, 14), new Color(0xff9a45), 4.2);
        g.dispose();
        return image;
    }
}
