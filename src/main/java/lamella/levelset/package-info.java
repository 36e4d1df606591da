/** The narrow-band level set: transport, reinitialization, contours and bodies. */
@NullMarked
package lamella.levelset;

import org.jspecify.annotations.NullMarked;
