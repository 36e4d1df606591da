package lamella.sweep;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** An outcome's look on the regime map: a tint and a symbol, so that it also reads in grey. */
final class OutcomeTile {
    private static final int TINT = 64;

    private OutcomeTile() {}

    /** @param lift how far above the tile's centre to put the symbol, to leave room for a number */
    static void paint(Graphics2D g, Outcome outcome, Rectangle2D tile, double lift) {
        Color colour = colour(outcome);
        double shortSide = Math.min(tile.getWidth(), tile.getHeight());
        double seam = Math.min(0.6, 0.03 * shortSide);
        g.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), TINT));
        g.fill(new Rectangle2D.Double(
                tile.getX() + seam, tile.getY() + seam, tile.getWidth() - 2 * seam, tile.getHeight() - 2 * seam));

        double x = tile.getCenterX();
        double y = tile.getCenterY() - lift;
        double r = Math.min(6.5, 0.28 * shortSide);
        g.setColor(colour);
        g.setStroke(new BasicStroke((float) (0.28 * r), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        switch (outcome) {
            case MERGED -> g.fill(new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r));
            case SEPARATED -> {
                g.fill(new Ellipse2D.Double(x - 1.35 * r, y - 0.6 * r, 1.2 * r, 1.2 * r));
                g.fill(new Ellipse2D.Double(x + 0.15 * r, y - 0.6 * r, 1.2 * r, 1.2 * r));
            }
            case BOUNCED -> g.fill(polygon(x - 1.1 * r, y, x, y - 1.1 * r, x + 1.1 * r, y, x, y + 1.1 * r));
            case PASSED -> g.fill(polygon(x - 0.8 * r, y - r, x + 1.1 * r, y, x - 0.8 * r, y + r));
            case TURNED_BACK -> g.fill(new Rectangle2D.Double(x - 0.85 * r, y - 0.85 * r, 1.7 * r, 1.7 * r));
            case UNDECIDED -> g.draw(new Ellipse2D.Double(x - 0.85 * r, y - 0.85 * r, 1.7 * r, 1.7 * r));
            case FAILED -> {
                g.draw(polygon(x - 0.8 * r, y - 0.8 * r, x + 0.8 * r, y + 0.8 * r));
                g.draw(polygon(x - 0.8 * r, y + 0.8 * r, x + 0.8 * r, y - 0.8 * r));
            }
            case PENDING -> g.draw(polygon(x - 0.6 * r, y, x + 0.6 * r, y));
        }
    }

    /** From Okabe and Ito's palette. */
    private static Color colour(Outcome outcome) {
        return new Color(
                switch (outcome) {
                    case MERGED -> 0xd55e00;
                    case PASSED -> 0x0072b2;
                    case SEPARATED -> 0xcc79a7;
                    case BOUNCED -> 0x009e73;
                    case TURNED_BACK -> 0xe69f00;
                    case UNDECIDED -> 0x7d8590;
                    case FAILED -> 0x1f2328;
                    case PENDING -> 0xc4c9cf;
                });
    }

    private static Shape polygon(double... coordinates) {
        Path2D path = new Path2D.Double();
        path.moveTo(coordinates[0], coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            path.lineTo(coordinates[i], coordinates[i + 1]);
        }
        return path;
    }
}
