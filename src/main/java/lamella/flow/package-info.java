/** Momentum, ghost-fluid jumps, projection and the pressure solvers. */
@NullMarked
package lamella.flow;

import org.jspecify.annotations.NullMarked;
