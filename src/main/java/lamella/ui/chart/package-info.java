/** The live charts. */
@NullMarked
package lamella.ui.chart;

import org.jspecify.annotations.NullMarked;
