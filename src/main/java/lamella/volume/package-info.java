/** The volume fraction of the conservative method, and its tie to the level set. */
@NullMarked
package lamella.volume;

import org.jspecify.annotations.NullMarked;
