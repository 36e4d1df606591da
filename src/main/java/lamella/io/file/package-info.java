/** Reading and writing files safely, whatever their format. */
@NullMarked
package lamella.io.file;

import org.jspecify.annotations.NullMarked;
