package lamella.marker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lamella.grid.Grid;
import lamella.scenario.Shape;

/** Shares a case's shapes among markers: shapes that overlap get the same one, and others that are close do not. */
final class ShapeColouring {
    private ShapeColouring() {}

    static List<List<Shape>> of(List<Shape> shapes, Grid grid, double reach) {
        double[][] gaps = gaps(shapes, grid, reach);
        int[] colours = new int[shapes.size()];
        Arrays.fill(colours, -1);
        List<List<Shape>> groups = new ArrayList<>(List.of(new ArrayList<>()));
        for (int first = 0; first < colours.length; first++) {
            if (colours[first] < 0) {
                List<Integer> body = joinedTo(first, gaps);
                BitSet taken = new BitSet();
                for (int other = 0; other < colours.length; other++) {
                    for (int member : body) {
                        if (colours[other] >= 0 && gaps[member][other] < reach) {
                            taken.set(colours[other]);
                        }
                    }
                }
                int colour = Math.min(taken.nextClearBit(0), Films.MOST_MARKERS - 1);
                if (colour == groups.size()) {
                    groups.add(new ArrayList<>());
                }
                for (int member : body) {
                    colours[member] = colour;
                    groups.get(colour).add(shapes.get(member));
                }
            }
        }
        return groups;
    }

    private static List<Integer> joinedTo(int first, double[][] gaps) {
        List<Integer> body = new ArrayList<>(List.of(first));
        for (int k = 0; k < body.size(); k++) {
            for (int other = 0; other < gaps.length; other++) {
                if (gaps[body.get(k)][other] < 0 && !body.contains(other)) {
                    body.add(other);
                }
            }
        }
        return body;
    }

    /** The least sum of the distances from a node to two shapes, which is their gap, or negative if they overlap. */
    private static double[][] gaps(List<Shape> shapes, Grid grid, double reach) {
        int count = shapes.size();
        double[][] gaps = new double[count][count];
        Arrays.stream(gaps).forEach(row -> Arrays.fill(row, reach));
        double[] distances = new double[count];
        int[] near = new int[count];
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                int nearCount = 0;
                for (int k = 0; k < count; k++) {
                    distances[k] = shapes.get(k).distance(grid, grid.x(i), grid.y(j));
                    if (distances[k] < reach) {
                        near[nearCount++] = k;
                    }
                }
                for (int pair = 0; pair < nearCount * nearCount; pair++) {
                    int a = near[pair / nearCount];
                    int b = near[pair % nearCount];
                    gaps[a][b] = Math.min(gaps[a][b], distances[a] + distances[b]);
                }
            }
        }
        return gaps;
    }
}
