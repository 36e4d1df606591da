/** Curvature schemes, kink detection and normals. */
@NullMarked
package lamella.curvature;

import org.jspecify.annotations.NullMarked;
