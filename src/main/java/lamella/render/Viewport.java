package lamella.render;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import lamella.grid.Grid;
import lamella.grid.Point;
import org.jspecify.annotations.Nullable;

/** Where a region of the plane stands in a pane, with equal scales along x and y. Immutable. */
public final class Viewport {
    private static final double LEFT = 56;
    private static final double RIGHT = 10;
    private static final double TOP = 8;
    private static final double LEAST_CELLS = 4;

    private final Grid grid;
    private final Region region;
    private final double left;
    private final double top;
    private final double pixelsPerMetre;

    public Viewport(Grid grid, Region region, double left, double top, double pixelsPerMetre) {
        this.grid = grid;
        this.region = region;
        this.left = left;
        this.top = top;
        this.pixelsPerMetre = pixelsPerMetre;
    }

    /** Shows a region (null for the whole domain) and as much around it as fits, with room for the axes. */
    public static Viewport ofPane(Grid grid, @Nullable Region wanted, double paneWidth, double paneHeight) {
        double width = Math.max(1, Math.floor(paneWidth - LEFT - RIGHT));
        double height = Math.max(1, Math.floor(paneHeight - TOP - Axes.BOTTOM));
        Region asked = wanted == null ? Region.of(grid) : wanted.within(grid);
        double scale = Math.min(width / asked.width(), height / asked.height());
        Region shown =
                Region.around(asked.centre(), width / scale, height / scale).within(grid);
        return new Viewport(
                grid,
                shown,
                LEFT + Math.rint((width - scale * shown.width()) / 2),
                TOP + Math.rint((height - scale * shown.height()) / 2),
                scale);
    }

    /** What is shown. */
    public Region region() {
        return region;
    }

    /** Where it is shown. */
    public Rectangle2D area() {
        return new Rectangle2D.Double(left, top, pixelsPerMetre * region.width(), pixelsPerMetre * region.height());
    }

    public double pixelsPerMetre() {
        return pixelsPerMetre;
    }

    public double pixelX(double x) {
        return left + (x - region.x0()) * pixelsPerMetre;
    }

    public double pixelY(double y) {
        return top + (region.y1() - y) * pixelsPerMetre;
    }

    /** The line between two points, in pixels. */
    public Line2D line(Point from, Point to) {
        return new Line2D.Double(pixelX(from.x()), pixelY(from.y()), pixelX(to.x()), pixelY(to.y()));
    }

    public Point pointAt(double pixelX, double pixelY) {
        return new Point(region.x0() + (pixelX - left) / pixelsPerMetre, region.y1() - (pixelY - top) / pixelsPerMetre);
    }

    /** The region magnified about a pixel, which stays in place; never to less than a few cells. */
    public Region zoomed(double factor, double pixelX, double pixelY) {
        double cells = Math.min(region.width() / grid.dx(), region.height() / grid.dy());
        double limited = Math.min(factor, Math.max(1, cells / LEAST_CELLS));
        Point fixed = pointAt(pixelX, pixelY);
        Point centre = new Point(
                fixed.x() + (region.centre().x() - fixed.x()) / limited,
                fixed.y() + (region.centre().y() - fixed.y()) / limited);
        if (region.width() / limited >= Region.of(grid).width() && region.height() / limited >= grid.height()) {
            return Region.of(grid);
        }
        return Region.around(centre, region.width() / limited, region.height() / limited)
                .within(grid);
    }

    /** The region after the picture is dragged right and down by so many pixels. */
    public Region panned(double right, double down) {
        Point centre = new Point(
                region.centre().x() - right / pixelsPerMetre, region.centre().y() + down / pixelsPerMetre);
        return Region.around(centre, region.width(), region.height()).within(grid);
    }

    public Grid grid() {
        return grid;
    }

    /** The shorter side of a cell, in pixels. */
    public double cellSize() {
        return grid.minSpacing() * pixelsPerMetre;
    }

    /** The periodic image of a point that is nearest to the middle of the picture. */
    public Point nearestImage(Point point) {
        Point centre = region.centre();
        return new Point(
                centre.x() + grid.shortestX(point.x() - centre.x()),
                centre.y() + grid.shortestY(point.y() - centre.y()));
    }
}
