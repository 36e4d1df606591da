/** Many runs of one case with some keys varied, on one machine or under Slurm, and the regime map that they make. */
@NullMarked
package lamella.sweep;

import org.jspecify.annotations.NullMarked;
