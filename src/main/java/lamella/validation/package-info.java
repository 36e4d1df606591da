/** Benchmarks with known answers. Each file holds one: its set-up, its exact or published answer, and the error. */
@NullMarked
package lamella.validation;

import org.jspecify.annotations.NullMarked;
