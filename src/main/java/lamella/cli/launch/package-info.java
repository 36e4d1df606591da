/** Starts the JVM that Lamella needs, and the window. */
@NullMarked
package lamella.cli.launch;

import org.jspecify.annotations.NullMarked;
