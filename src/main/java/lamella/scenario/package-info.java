/** The immutable description of a case, in SI units. */
@NullMarked
package lamella.scenario;

import org.jspecify.annotations.NullMarked;
