/** The linked panes: their layout, their painting and the pointer's tools. */
@NullMarked
package lamella.ui.pane;

import org.jspecify.annotations.NullMarked;
