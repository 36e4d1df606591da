package lamella.curvature;

/**
 * A way to find κ = −∇·n near a kink, where central differences fail. Away from kinks every scheme is CD-2.
 *
 * <p>A scheme that cannot treat a place gives NaN, and CD-2 stands in.
 */
interface CurvatureScheme {
    /** κ at node (i, j). */
    double atNode(int i, int j);

    /** κ at a crossing, for the pressure jump. Most schemes interpolate it from the link's two nodes. */
    default double atCrossing(int crossing, Interpolation fromNodes) {
        return fromNodes.at(crossing);
    }

    /** Where along its link the last {@link #atCrossing} found the interface, given the usual estimate. */
    default double theta(double usual) {
        return usual;
    }

    /** Draws what the last {@link #atNode} did, and says it in a sentence. */
    String explain(Sketch sketch);

    /** κ at a crossing by linear interpolation along its link. */
    @FunctionalInterface
    interface Interpolation {
        double at(int crossing);
    }
}
