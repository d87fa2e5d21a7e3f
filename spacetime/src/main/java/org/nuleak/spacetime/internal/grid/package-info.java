/** Turns the fields of a block, and their derivatives, into rows for formulas in index notation. */
@NullMarked
package org.nuleak.spacetime.internal.grid;

import org.jspecify.annotations.NullMarked;
