/**
 * What a pane shows, and its axes and colour bar. One renderer, on Graphics2D, paints the screen and every export.
 *
 * <p>Lengths on the page are in logical pixels, in which ordinary text is 12 high.
 */
@NullMarked
package lamella.render;

import org.jspecify.annotations.NullMarked;
