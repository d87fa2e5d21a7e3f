/** BSSNOK, gauge conditions, constraints and apparent horizons. */
@NullMarked
package org.nuleak.spacetime;

import org.jspecify.annotations.NullMarked;
