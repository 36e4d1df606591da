/** The image and video formats. */
@NullMarked
package lamella.io.image;

import org.jspecify.annotations.NullMarked;
