/** The conservative method: momentum moves with the mass, and viscosity is the divergence of the whole stress. */
@NullMarked
package lamella.flow.conservative;

import org.jspecify.annotations.NullMarked;
