/** Case files, tables, fields and checkpoints: all that is read from or written to disk. */
@NullMarked
package lamella.io;

import org.jspecify.annotations.NullMarked;
