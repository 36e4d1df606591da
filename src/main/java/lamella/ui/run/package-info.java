/** A comparison computed on a background thread, and what is remembered of it. The only state that threads share. */
@NullMarked
package lamella.ui.run;

import org.jspecify.annotations.NullMarked;
