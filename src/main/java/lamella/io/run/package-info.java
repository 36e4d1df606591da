/** Runs a case and keeps its folder up to date. */
@NullMarked
package lamella.io.run;

import org.jspecify.annotations.NullMarked;
