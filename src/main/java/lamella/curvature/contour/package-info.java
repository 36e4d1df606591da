/** What is done to κ along a whole contour, after a scheme has found it at each crossing. */
@NullMarked
package lamella.curvature.contour;

import org.jspecify.annotations.NullMarked;
