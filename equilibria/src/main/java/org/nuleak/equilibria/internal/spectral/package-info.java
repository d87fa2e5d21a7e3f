/** Spectral bases, elliptic operators and fixed-point acceleration, with no physics. */
@NullMarked
package org.nuleak.equilibria.internal.spectral;

import org.jspecify.annotations.NullMarked;
