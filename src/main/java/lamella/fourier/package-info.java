/** Fourier and cosine transforms of many columns at once. */
@NullMarked
package lamella.fourier;

import org.jspecify.annotations.NullMarked;
