package lamella.grid;

import java.util.ArrayList;
import java.util.List;

/** Fills the ghost cells of one kind of field from the boundary conditions. */
public final class Halo {
    private final Grid grid;
    private final Image[] columns;
    private final Image[] rows;

    /** The line {@code target} is {@code offset} + {@code sign} × the line {@code source}. */
    private record Image(int target, int source, double sign, double offset) {}

    private Halo(Grid grid, List<Image> columns, List<Image> rows) {
        this.grid = grid;
        this.columns = columns.toArray(Image[]::new);
        this.rows = rows.toArray(Image[]::new);
    }

    /** For a field at the nodes. A wall mirrors it, so an interface meets a wall at a right angle. */
    public static Halo ofNodes(Grid grid, int layers) {
        List<Image> columns = new ArrayList<>();
        List<Image> rows = new ArrayList<>();
        for (int k = 0; k < layers; k++) {
            columns.add(new Image(-1 - k, grid.foldX(-1 - k), 1, 0));
            columns.add(new Image(grid.nx() + k, grid.foldX(grid.nx() + k), 1, 0));
            rows.add(new Image(-1 - k, grid.foldY(-1 - k), 1, 0));
            rows.add(new Image(grid.ny() + k, grid.foldY(grid.ny() + k), 1, 0));
        }
        return new Halo(grid, columns, rows);
    }

    /** For u, on the faces between columns. */
    public static Halo ofU(Grid grid, Walls walls, int layers) {
        return new Halo(
                grid,
                across(grid.nx(), grid.periodicX(), layers),
                along(grid.ny(), walls.bottom(), walls.top(), layers));
    }

    /** For v, on the faces between rows. */
    public static Halo ofV(Grid grid, Walls walls, int layers) {
        return new Halo(
                grid,
                along(grid.nx(), walls.left(), walls.right(), layers),
                across(grid.ny(), grid.periodicY(), layers));
    }

    public void fill(double[] field) {
        fillBeside(field, 0, grid.ny());
        fillAboveAndBelow(field);
    }

    /** The two ends of some rows, for the thread that has them in its cache. */
    public void fillBeside(double[] field, int fromRow, int toRow) {
        for (Image image : columns) {
            mirror(
                    field,
                    grid.index(image.source, fromRow),
                    image.target - image.source,
                    grid.stride(),
                    toRow - fromRow,
                    image);
        }
    }

    /** The ghost rows, with their corners if the ends of the rows have been filled. */
    public void fillAboveAndBelow(double[] field) {
        int length = grid.nx() + 2 * Grid.GHOSTS;
        for (Image image : rows) {
            int target = grid.index(-Grid.GHOSTS, image.target);
            int source = grid.index(-Grid.GHOSTS, image.source);
            if (image.sign == 1) {
                System.arraycopy(field, source, field, target, length);
            } else {
                mirror(field, source, target - source, 1, length, image);
            }
        }
    }

    private static void mirror(double[] field, int source, int shift, int step, int count, Image image) {
        double offset = image.offset;
        double sign = image.sign;
        for (int at = source, end = source + count * step; at < end; at += step) {
            field[at + shift] = offset + sign * field[at];
        }
    }

    /** The velocity through a pair of sides: zero on a wall, and odd about it. */
    private static List<Image> across(int cells, boolean periodic, int layers) {
        if (periodic) {
            return along(cells, Wall.PERIODIC, Wall.PERIODIC, layers);
        }
        List<Image> images = new ArrayList<>(List.of(new Image(0, 1, 0, 0), new Image(cells, 1, 0, 0)));
        for (int k = 1; k < layers; k++) {
            images.add(new Image(-k, k, -1, 0));
            images.add(new Image(cells + k, cells - k, -1, 0));
        }
        return images;
    }

    /** The velocity along a pair of sides. */
    private static List<Image> along(int cells, Wall low, Wall high, int layers) {
        List<Image> images = new ArrayList<>();
        for (int k = 0; k < layers; k++) {
            images.add(beyond(low, -1 - k, k, cells - 1 - k));
            images.add(beyond(high, cells + k, cells - 1 - k, k));
        }
        return images;
    }

    private static Image beyond(Wall wall, int target, int mirrored, int wrapped) {
        return switch (wall.kind()) {
            case PERIODIC -> new Image(target, wrapped, 1, 0);
            case SLIP -> new Image(target, mirrored, 1, 0);
            case NO_SLIP -> new Image(target, mirrored, -1, 2 * wall.speed());
        };
    }
}
