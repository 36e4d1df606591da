/** What every benchmark shares: its settings, its readings and its rows of the table. */
@NullMarked
package lamella.validation.table;

import org.jspecify.annotations.NullMarked;
