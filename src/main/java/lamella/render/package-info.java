/**
 * Colour maps, layers, axes, charts and figure layout, on Graphics2D. One renderer paints the screen and every export.
 *
 * <p>Lengths on the page are in logical pixels, in which ordinary text is 12 high.
 */
@NullMarked
package lamella.render;

import org.jspecify.annotations.NullMarked;
