/** Fluid, spacetime and leakage coupled on one mesh. */
@NullMarked
package org.nuleak.simulation.internal.evolution;

import org.jspecify.annotations.NullMarked;
