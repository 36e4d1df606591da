/** Line charts, drawn by JFreeChart. */
@NullMarked
package lamella.render.chart;

import org.jspecify.annotations.NullMarked;
