/** Benchmarks about an axis. */
@NullMarked
package lamella.validation.round;

import org.jspecify.annotations.NullMarked;
