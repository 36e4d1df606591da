package lamella.grid;

/** The unit normal of the level set at a node, out of the inner fluid. */
@FunctionalInterface
public interface Normals {
    /** Writes the normal at a field index into {@code normal}; zero where the level set is flat. */
    void at(int node, Direction normal);
}
