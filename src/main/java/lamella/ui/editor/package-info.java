/** The editor in which a whole case is set up. */
@NullMarked
package lamella.ui.editor;

import org.jspecify.annotations.NullMarked;
