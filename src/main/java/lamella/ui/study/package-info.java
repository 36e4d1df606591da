/** Sweeps and checks on finer grids, started from the window. */
@NullMarked
package lamella.ui.study;

import org.jspecify.annotations.NullMarked;
