/** Figures and animations: what to draw, the frames that it takes, and the state that a PNG carries. */
@NullMarked
package lamella.io.figure;

import org.jspecify.annotations.NullMarked;
