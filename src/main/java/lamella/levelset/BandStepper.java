package lamella.levelset;

import java.util.Arrays;
import lamella.grid.Grid;
import lamella.grid.Halo;
import lamella.grid.Rows;
import lamella.grid.Runs;

/** SSP-RK2 for an equation ∂φ/∂t = rate(φ) on the band. */
final class BandStepper {
    private final Grid grid;
    private final double plateau;
    private final Halo halo;
    private final double[] stage;
    private final double[] rates;

    /** The right-hand side on one run of nodes. */
    @FunctionalInterface
    interface Rate {
        /** Adds the rate of the nodes from {@code start} on to {@code rates[0..length)}. */
        void add(double[] phi, int start, int length, double[] rates);
    }

    BandStepper(Grid grid) {
        this.grid = grid;
        plateau = Band.plateau(grid);
        halo = Halo.ofNodes(grid, Grid.GHOSTS);
        stage = grid.newField();
        rates = Rows.buffer(grid);
    }

    /** A field to use between steps; call {@link #adopt} afterwards. */
    double[] spare() {
        return stage;
    }

    /** To be called when φ has changed outside the band, which the stencils at its edge read. */
    void adopt(double[] phi) {
        halo.fill(phi);
        System.arraycopy(phi, 0, stage, 0, grid.fieldLength());
    }

    void step(double[] phi, Runs band, Rate rate, double dt) {
        eulerStage(phi, phi, stage, 1, band, rate, dt);
        eulerStage(phi, stage, phi, 0.5, band, rate, dt);
    }

    private void eulerStage(double[] base, double[] from, double[] to, double share, Runs band, Rate rate, double dt) {
        for (int run = 0; run < band.count(); run++) {
            int start = band.start(run);
            int length = band.end(run) - start;
            Arrays.fill(rates, 0, length + Grid.OVERRUN, 0);
            rate.add(from, start, length, rates);
            update(base, from, to, share, start, length, dt);
        }
        halo.fill(to);
    }

    private void update(double[] base, double[] from, double[] to, double share, int start, int length, double dt) {
        for (int i = 0; i < length; i++) {
            int node = start + i;
            double value = base[node] + share * (from[node] + dt * rates[i] - base[node]);
            to[node] = value > plateau ? plateau : value < -plateau ? -plateau : value;
        }
    }
}
