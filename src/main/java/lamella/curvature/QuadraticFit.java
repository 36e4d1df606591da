package lamella.curvature;

import java.util.Arrays;

/**
 * A weighted least-squares quadratic ψ(x, y) through values of φ + kφ²/2, for any k.
 *
 * <p>If φ is the distance to a circle of radius 1/k, or to a line with k = 0, that sum is a quadratic exactly. So nodes
 * well to one side of the interface give its place and curvature with no error from their depth.
 *
 * <p>Where κ varies, two further terms s³ and s⁴ in the arc length from the crossing take up what is left over. They
 * vanish there with their first two derivatives, so only the quadratic is read.
 */
final class QuadraticFit {
    private static final int TERMS = 8;

    /** Holds the two further terms at zero where the nodes do not fix them. */
    private static final double RIDGE = 0.01;

    /** A pivot below this share of its diagonal means that the nodes do not fix a quadratic. */
    private static final double SINGULAR = 1e-9;

    /** The normal equations, with the two right-hand sides φ and φ²/2 as further columns. */
    private final double[][] system = new double[TERMS][TERMS + 2];

    private final double[] terms = new double[TERMS + 2];
    private final double[] coefficients = new double[TERMS];

    void clear() {
        for (double[] row : system) {
            Arrays.fill(row, 0);
        }
        system[6][6] = RIDGE;
        system[7][7] = RIDGE;
    }

    void add(double x, double y, double arc, double phi, double weight) {
        terms[0] = 1;
        terms[1] = x;
        terms[2] = y;
        terms[3] = x * x;
        terms[4] = x * y;
        terms[5] = y * y;
        terms[6] = arc * arc * arc;
        terms[7] = arc * terms[6];
        terms[8] = phi;
        terms[9] = 0.5 * phi * phi;
        for (int row = 0; row < TERMS; row++) {
            addMultiple(system[row], weight * terms[row], terms);
        }
    }

    /** Gauss–Jordan elimination, which needs no pivoting for normal equations. False if they are singular. */
    boolean solve() {
        for (int row = 0; row < TERMS; row++) {
            coefficients[row] = system[row][row];
        }
        for (int pivot = 0; pivot < TERMS; pivot++) {
            if (!(system[pivot][pivot] > SINGULAR * coefficients[pivot])) {
                return false;
            }
            for (int row = 0; row < TERMS; row++) {
                if (row != pivot) {
                    addMultiple(system[row], -system[row][pivot] / system[pivot][pivot], system[pivot]);
                }
            }
        }
        return true;
    }

    /** Chooses k for the methods below. */
    void assumeInverseRadius(double k) {
        for (int row = 0; row < TERMS; row++) {
            coefficients[row] = (system[row][TERMS] + k * system[row][TERMS + 1]) / system[row][row];
        }
    }

    double value(double x, double y) {
        double[] c = coefficients;
        return c[0] + x * (c[1] + x * c[3] + y * c[4]) + y * (c[2] + y * c[5]);
    }

    double slopeX(double x, double y) {
        return coefficients[1] + 2 * x * coefficients[3] + y * coefficients[4];
    }

    double slopeY(double x, double y) {
        return coefficients[2] + x * coefficients[4] + 2 * y * coefficients[5];
    }

    /** κ of the level curve of ψ through (x, y). */
    double curvature(double x, double y) {
        return NinePoints.ofDerivatives(
                slopeX(x, y), slopeY(x, y), 2 * coefficients[3], coefficients[4], 2 * coefficients[5]);
    }

    private static void addMultiple(double[] row, double factor, double[] other) {
        for (int column = 0; column < TERMS + 2; column++) {
            row[column] += factor * other[column];
        }
    }
}
