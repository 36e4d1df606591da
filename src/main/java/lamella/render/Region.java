package lamella.render;

import lamella.grid.Grid;
import lamella.grid.Point;

/** A rectangle of the plane, in metres, from its lower left to its upper right corner. */
public record Region(double x0, double y0, double x1, double y1) {
    public Region {
        if (!(x0 < x1 && y0 < y1 && Double.isFinite(x1 - x0) && Double.isFinite(y1 - y0))) {
            throw new IllegalArgumentException("a region needs finite limits, each lower one below the upper one");
        }
    }

    /** The whole domain; about an axis, with its mirror image. */
    public static Region of(Grid grid) {
        double left = grid.axisymmetric() ? grid.x0() - grid.width() : grid.x0();
        return new Region(left, grid.y0(), grid.x0() + grid.width(), grid.y0() + grid.height());
    }

    public static Region around(Point centre, double width, double height) {
        return new Region(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public double width() {
        return x1 - x0;
    }

    public double height() {
        return y1 - y0;
    }

    public Point centre() {
        return new Point((x0 + x1) / 2, (y0 + y1) / 2);
    }

    /** The nearest region that is no larger than the domain and lies between its walls. It may span a periodic side. */
    public Region within(Grid grid) {
        Region domain = of(grid);
        double extent = grid.axisymmetric() ? 2 * grid.width() : grid.width();
        double width = Math.min(width(), extent);
        double height = Math.min(height(), grid.height());
        double left = place(centre().x() - width / 2, width, domain.x0(), extent, grid.periodicX());
        double bottom = place(centre().y() - height / 2, height, grid.y0(), grid.height(), grid.periodicY());
        return new Region(left, bottom, left + width, bottom + height);
    }

    private static double place(double start, double length, double origin, double extent, boolean periodic) {
        if (periodic) {
            return start - extent * Math.floor((start + length / 2 - origin) / extent);
        }
        return Math.max(origin, Math.min(start, origin + extent - length));
    }

    /** The smallest region that holds both. */
    public Region union(Region other) {
        return new Region(
                Math.min(x0, other.x0), Math.min(y0, other.y0), Math.max(x1, other.x1), Math.max(y1, other.y1));
    }
}
