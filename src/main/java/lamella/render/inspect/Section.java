package lamella.render.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lamella.curvature.Inspection;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;
import lamella.simulation.Quantity;

/**
 * The nodes of the row or column through an inspected node, whichever crosses the nearest interface more squarely.
 *
 * @param greatestQuality the greatest Q in the 3 × 3 block about the node, which is what a scheme compares with η
 */
public record Section(boolean alongX, List<Node> nodes, double eta, double greatestQuality) {
    static final int REACH = 4;

    /**
     * One node of the section.
     *
     * @param offset from the inspected node, in cells
     * @param phi in cells
     */
    public record Node(int offset, double phi, double quality, boolean inStencil) {}

    public static Section through(Frame frame, Inspection inspection) {
        Grid grid = frame.grid();
        Point centre = inspection.node();
        int i = grid.columnAt(centre.x());
        int j = grid.rowAt(centre.y());
        boolean alongX = frame.contours().stream()
                .flatMap(contour -> contour.vertices().stream())
                .min(Comparator.comparingDouble(vertex ->
                        Math.hypot(grid.shortestX(vertex.x() - centre.x()), grid.shortestY(vertex.y() - centre.y()))))
                .filter(vertex -> Math.abs(vertex.normalX()) > Math.abs(vertex.normalY()))
                .isPresent();
        NodeValues phi = frame.levelSetAt(i, j);
        NodeValues quality = frame.field(Quantity.QUALITY);
        List<Node> nodes = new ArrayList<>();
        for (int offset = -REACH; offset <= REACH; offset++) {
            int column = i + (alongX ? offset : 0);
            int row = j + (alongX ? 0 : offset);
            boolean inStencil = inspection.stencil().stream()
                    .anyMatch(point ->
                            Math.hypot(point.x() - grid.x(column), point.y() - grid.y(row)) < 0.01 * grid.minSpacing());
            nodes.add(new Node(
                    offset,
                    phi.at(column, row) / (alongX ? grid.dx() : grid.dy()),
                    quality.at(column, row),
                    inStencil));
        }
        double greatest = IntStream.range(0, 9)
                .mapToDouble(k -> quality.at(i + k % 3 - 1, j + k / 3 - 1))
                .max()
                .orElseThrow();
        return new Section(alongX, List.copyOf(nodes), frame.scenario().eta(), greatest);
    }

    /** The peak or trough of φ that is nearest the inspected node, if |∇φ| is far from 1 there. */
    public Optional<Node> kink() {
        return IntStream.range(1, nodes.size() - 1)
                .filter(k -> (nodes.get(k).phi() - nodes.get(k - 1).phi())
                                * (nodes.get(k + 1).phi() - nodes.get(k).phi())
                        <= 0)
                .mapToObj(nodes::get)
                .filter(node -> node.quality() > Scenario.USUAL_ETA)
                .min(Comparator.comparingInt(node -> Math.abs(node.offset())));
    }
}
