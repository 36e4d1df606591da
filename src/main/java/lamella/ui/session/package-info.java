/** What the window shows, as observable state. For the FX thread alone. */
@NullMarked
package lamella.ui.session;

import org.jspecify.annotations.NullMarked;
