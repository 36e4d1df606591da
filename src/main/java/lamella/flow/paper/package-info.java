/** The paper's momentum equation: WENO5, SSP-RK3 and ghost-fluid jumps. */
@NullMarked
package lamella.flow.paper;

import org.jspecify.annotations.NullMarked;
