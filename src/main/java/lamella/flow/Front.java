package lamella.flow;

import lamella.grid.CutLinks;
import lamella.grid.Normals;
import lamella.grid.Runs;

/**
 * A live view of the interface, as the flow needs it.
 *
 * @param band the nodes at which φ changes, and their neighbours
 */
@SuppressWarnings("ArrayRecordComponent") // A view of the solver's own field; it is never compared.
public record Front(double[] phi, Runs band, CutLinks links, Normals normals) {}
