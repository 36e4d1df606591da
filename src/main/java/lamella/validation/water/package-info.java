/** Benchmarks of the conservative method at the contrast of water and air. */
@NullMarked
package lamella.validation.water;

import org.jspecify.annotations.NullMarked;
