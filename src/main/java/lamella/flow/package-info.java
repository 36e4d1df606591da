/** What the methods for the momentum equation share: the fluids, the projection and the limits on the step. */
@NullMarked
package lamella.flow;

import org.jspecify.annotations.NullMarked;
