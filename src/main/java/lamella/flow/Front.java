package lamella.flow;

import java.util.List;
import java.util.function.Supplier;
import lamella.grid.CutLinks;
import lamella.grid.Normals;
import lamella.grid.Runs;

/**
 * A live view of the interface, as the flow needs it.
 *
 * @param band the nodes at which φ changes, and their neighbours
 * @param parts the cut links of each level set. Unlike {@code links}, they are current before the curvature is.
 */
@SuppressWarnings("ArrayRecordComponent") // A view of the solver's own field; it is never compared.
public record Front(double[] phi, Runs band, CutLinks links, Normals normals, Supplier<List<CutLinks>> parts) {
    /** Of one level set. */
    public Front(double[] phi, Runs band, CutLinks links, Normals normals) {
        this(phi, band, links, normals, () -> List.of(links));
    }
}
