/** Spectral geometry of closed surfaces, for horizons and masses. */
@NullMarked
package org.nuleak.spacetime.internal.surface;

import org.jspecify.annotations.NullMarked;
