/** The side panel, with the main settings of the case. */
@NullMarked
package lamella.ui.sidebar;

import org.jspecify.annotations.NullMarked;
