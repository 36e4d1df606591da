/** Why a scheme gives what it gives at a node: the level set across the film, as a plot and in words. */
@NullMarked
package lamella.render.inspect;

import org.jspecify.annotations.NullMarked;
