/** The values of keys: their types, ranges, choices and spelling. */
@NullMarked
package lamella.scenario.value;

import org.jspecify.annotations.NullMarked;
