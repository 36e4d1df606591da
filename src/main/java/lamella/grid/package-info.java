/** The staggered grid: its layout in memory, boundaries, stencils and row parallelism. */
@NullMarked
package lamella.grid;

import org.jspecify.annotations.NullMarked;
