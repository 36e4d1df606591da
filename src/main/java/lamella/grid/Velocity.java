package lamella.grid;

import org.jspecify.annotations.Nullable;

/**
 * A velocity field on the faces of the grid, and its values between them.
 *
 * <p>Places are given in cells from the first node. The ghost cells must be filled.
 */
public final class Velocity {
    private final double perDx;
    private final double perDy;
    private final int columns;
    private final int stride;
    private final int origin;
    private final double[] u;
    private final double[] v;
    private final double @Nullable [] mass;

    public Velocity(Grid grid) {
        this(grid, grid.newField(), grid.newField(), null);
    }

    private Velocity(Grid grid, double[] u, double[] v, double @Nullable [] mass) {
        perDx = 1 / grid.dx();
        perDy = 1 / grid.dy();
        columns = grid.nx();
        stride = grid.stride();
        origin = grid.index(0, 0);
        this.u = u;
        this.v = v;
        this.mass = mass;
    }

    /**
     * A view whose {@link #uAt} and {@link #vAt} weight each face by the mass of its two cells. Beside an interface they give
     * the heavy fluid's velocity, whatever the light one does as it slips past.
     */
    public Velocity weighted(Grid grid, double[] cellMass) {
        return new Velocity(grid, u, v, cellMass);
    }

    public double[] u() {
        return u;
    }

    public double[] v() {
        return v;
    }

    /** Sets the row that begins at a field index to a·x + b·y. */
    public void setRow(double a, Velocity x, double b, Velocity y, int row) {
        Rows.combine(u, a, x.u, b, y.u, row, columns);
        Rows.combine(v, a, x.v, b, y.v, row, columns);
    }

    /** Sets it to a·x + b·y + c·z + constant. */
    public void setRow(double a, Velocity x, double b, Velocity y, double c, Velocity z, Point constant, int row) {
        Rows.combine(u, a, x.u, b, y.u, c, z.u, constant.x(), row, columns);
        Rows.combine(v, a, x.v, b, y.v, c, z.v, constant.y(), row, columns);
    }

    public double uAtNode(int node) {
        return 0.5 * (u[node] + u[node + 1]);
    }

    public double vAtNode(int node) {
        return 0.5 * (v[node] + v[node + stride]);
    }

    /**
     * u by a quadratic B-spline along x and linearly along y. With {@link #vAt} this is divergence-free at every point
     * if the faces are, so an interface that moves with it keeps its area.
     */
    public double uAt(double cellX, double cellY) {
        return spline(u, cellX, 1, cellY, stride);
    }

    public double vAt(double cellX, double cellY) {
        return spline(v, cellY, stride, cellX, 1);
    }

    public double dudx(double cellX, double cellY) {
        return difference(u, cellX + 1, cellY, 1) * perDx;
    }

    public double dudy(double cellX, double cellY) {
        return difference(u, cellX + 0.5, cellY + 0.5, stride) * perDy;
    }

    public double dvdx(double cellX, double cellY) {
        return difference(v, cellX + 0.5, cellY + 0.5, 1) * perDx;
    }

    public double dvdy(double cellX, double cellY) {
        return difference(v, cellX, cellY + 1, stride) * perDy;
    }

    private double spline(double[] field, double along, int alongStep, double across, int acrossStep) {
        int face = floor(along) + 1;
        int line = floor(across);
        double t = along + 1 - face;
        double before = 0.5 * (1 - t) * (1 - t);
        double after = 0.5 * t * t;
        double middle = 1 - before - after;
        int low = origin + face * alongStep + line * acrossStep;
        int high = low + acrossStep;
        if (mass != null) {
            double sum = 0;
            double weights = 0;
            for (int at = low; at <= high; at += acrossStep) {
                double share = at == low ? 1 - (across - line) : across - line;
                double first = before * (mass[at - 2 * alongStep] + mass[at - alongStep]);
                double second = middle * (mass[at - alongStep] + mass[at]);
                double third = after * (mass[at] + mass[at + alongStep]);
                sum += share * (first * field[at - alongStep] + second * field[at] + third * field[at + alongStep]);
                weights += share * (first + second + third);
            }
            return sum / weights;
        }
        double onLow = before * field[low - alongStep] + middle * field[low] + after * field[low + alongStep];
        double onHigh = before * field[high - alongStep] + middle * field[high] + after * field[high + alongStep];
        return onLow + (across - line) * (onHigh - onLow);
    }

    /** The backward difference of a field, interpolated bilinearly to a fractional index. */
    private double difference(double[] field, double column, double row, int step) {
        int i = floor(column);
        int j = floor(row);
        int at = origin + j * stride + i;
        double fx = column - i;
        double fy = row - j;
        return bilinear(field, at, fx, fy) - bilinear(field, at - step, fx, fy);
    }

    private double bilinear(double[] field, int at, double fx, double fy) {
        double low = field[at] + fx * (field[at + 1] - field[at]);
        double high = field[at + stride] + fx * (field[at + stride + 1] - field[at + stride]);
        return low + fy * (high - low);
    }

    /** Faster than Math.floor, for places no further out than the ghost cells. */
    private static int floor(double cells) {
        return (int) (cells + Grid.GHOSTS) - Grid.GHOSTS;
    }
}
