/** Fields for the keys of a case, built from their declarations. */
@NullMarked
package lamella.ui.form;

import org.jspecify.annotations.NullMarked;
