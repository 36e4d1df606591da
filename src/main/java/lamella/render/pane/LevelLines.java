package lamella.render.pane;

/** Lines of equal value, by marching squares. */
final class LevelLines {
    private static final int[] CORNER_X = {0, 1, 1, 0};
    private static final int[] CORNER_Y = {0, 0, 1, 1};

    /** A cell that more lines would cross is left out: they would fill it. */
    private static final int MOST_IN_A_CELL = 12;

    private final double[] corners = new double[4];
    private final double[] x = new double[4];
    private final double[] y = new double[4];

    /** Takes a piece of a line. Places are in cells from the block's lower left point. */
    @FunctionalInterface
    interface Piece {
        void add(double x0, double y0, double x1, double y1);
    }

    /** Traces the lines at {@code offset + n · step} through a block of values, but not the line at zero. */
    static void trace(float[] values, int columns, double offset, double step, Piece piece) {
        LevelLines lines = new LevelLines();
        for (int row = 0; row < values.length / columns - 1; row++) {
            for (int column = 0; column < columns - 1; column++) {
                double least = Double.POSITIVE_INFINITY;
                double most = Double.NEGATIVE_INFINITY;
                for (int corner = 0; corner < 4; corner++) {
                    double value = values[(row + CORNER_Y[corner]) * columns + column + CORNER_X[corner]];
                    lines.corners[corner] = value;
                    least = value < least ? value : least;
                    most = value > most ? value : most;
                }
                if (!(most - least <= MOST_IN_A_CELL * step)
                        || Double.isNaN(lines.corners[0] + lines.corners[1] + lines.corners[2] + lines.corners[3])) {
                    continue;
                }
                for (long n = (long) Math.ceil((least - offset) / step); offset + n * step <= most; n++) {
                    // Where a field is zero but for rounding, that line would wander through the noise.
                    if (n != 0 || offset != 0) {
                        lines.cross(column, row, offset + n * step, piece);
                    }
                }
            }
        }
    }

    private void cross(int column, int row, double level, Piece piece) {
        int found = 0;
        for (int corner = 0; corner < 4; corner++) {
            int next = (corner + 1) % 4;
            double from = corners[corner] - level;
            double to = corners[next] - level;
            if ((from < 0) != (to < 0)) {
                double along = from / (from - to);
                x[found] = column + CORNER_X[corner] + along * (CORNER_X[next] - CORNER_X[corner]);
                y[found++] = row + CORNER_Y[corner] + along * (CORNER_Y[next] - CORNER_Y[corner]);
            }
        }
        for (int start = 0; start < found; start += 2) {
            piece.add(x[start], y[start], x[start + 1], y[start + 1]);
        }
    }
}
