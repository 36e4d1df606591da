/** The dialogs that export figures, charts and animations, and the thread that computes them. */
@NullMarked
package lamella.ui.export;

import org.jspecify.annotations.NullMarked;
