/** The time step, measurements and immutable frames. */
@NullMarked
package lamella.simulation;

import org.jspecify.annotations.NullMarked;
