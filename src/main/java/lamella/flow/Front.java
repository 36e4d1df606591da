package lamella.flow;

import lamella.grid.CutLinks;
import lamella.grid.Normals;
import lamella.grid.Runs;

/**
 * A live view of the interface, as the flow needs it.
 *
 * @param band the nodes at which φ may have changed since the flow last looked
 */
@SuppressWarnings("ArrayRecordComponent") // A view of the solver's own field; it is never compared.
public record Front(double[] phi, Runs band, CutLinks links, Normals normals) {}
