/** The sheets that open over the window. */
@NullMarked
package lamella.ui.dialog;

import org.jspecify.annotations.NullMarked;
