/** The interface of a run: one level set, or several where bodies come close, and what joins or parts them. */
@NullMarked
package lamella.marker;

import org.jspecify.annotations.NullMarked;
