/** The window: its start, its frame and its menus. */
@NullMarked
package lamella.ui;

import org.jspecify.annotations.NullMarked;
