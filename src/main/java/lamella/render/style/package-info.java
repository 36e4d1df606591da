/** Colours, text, numbers and pens, which panes and charts share. */
@NullMarked
package lamella.render.style;

import org.jspecify.annotations.NullMarked;
