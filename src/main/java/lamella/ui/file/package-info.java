/** Opening and saving from the window. */
@NullMarked
package lamella.ui.file;

import org.jspecify.annotations.NullMarked;
