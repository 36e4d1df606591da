/** Controls that the window and its dialogs share. */
@NullMarked
package lamella.ui.control;

import org.jspecify.annotations.NullMarked;
