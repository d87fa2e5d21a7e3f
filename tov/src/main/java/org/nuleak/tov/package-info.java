/** Relativistic stars, their sequences, radial modes and tides. */
@NullMarked
package org.nuleak.tov;

import org.jspecify.annotations.NullMarked;
