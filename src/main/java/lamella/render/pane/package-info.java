/** Paints frames: the field, the layers over it, and the panels of a figure. */
@NullMarked
package lamella.render.pane;

import org.jspecify.annotations.NullMarked;
