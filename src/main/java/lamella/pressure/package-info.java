/** Solvers of the Poisson equation for the pressure: a direct one, and multigrid for two densities. */
@NullMarked
package lamella.pressure;

import org.jspecify.annotations.NullMarked;
