/** Case files and presets. The packages below it read and write all else. */
@NullMarked
package lamella.io;

import org.jspecify.annotations.NullMarked;
