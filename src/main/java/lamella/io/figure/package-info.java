/** Figures and animations as files: what to draw, the frames it takes, and PNG, SVG, PDF, GIF and MP4. */
@NullMarked
package lamella.io.figure;

import org.jspecify.annotations.NullMarked;
