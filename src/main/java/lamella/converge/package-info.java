/** Runs a case on finer and finer grids, and says what has settled. */
@NullMarked
package lamella.converge;

import org.jspecify.annotations.NullMarked;
