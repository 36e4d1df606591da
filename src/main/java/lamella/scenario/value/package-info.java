/** Single values: their types, their ranges and their spelling. */
@NullMarked
package lamella.scenario.value;

import org.jspecify.annotations.NullMarked;
