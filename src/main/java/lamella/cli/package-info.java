/** The command line. */
@NullMarked
package lamella.cli;

import org.jspecify.annotations.NullMarked;
