/** Rotating relativistic stars and binaries, by spectral methods. */
@NullMarked
package org.nuleak.equilibria;

import org.jspecify.annotations.NullMarked;
