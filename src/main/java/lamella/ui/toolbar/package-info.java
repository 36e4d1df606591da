/** The bars above and below the panes. */
@NullMarked
package lamella.ui.toolbar;

import org.jspecify.annotations.NullMarked;
