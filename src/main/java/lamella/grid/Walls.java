package lamella.grid;

/** The four sides of the domain. Opposite sides are both periodic, or neither is. */
public record Walls(Wall left, Wall right, Wall bottom, Wall top) {
    public static Walls all(Wall wall) {
        return new Walls(wall, wall, wall, wall);
    }
}
