/** The controls around the panes. */
@NullMarked
package lamella.ui.panel;

import org.jspecify.annotations.NullMarked;
