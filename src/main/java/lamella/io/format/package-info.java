/** The formats of a run's results: tables, VTK and the checkpoint. */
@NullMarked
package lamella.io.format;

import org.jspecify.annotations.NullMarked;
