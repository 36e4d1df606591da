/** Turns TOML into a case and back, and explains what is wrong with it. */
@NullMarked
package lamella.io.cases;

import org.jspecify.annotations.NullMarked;
