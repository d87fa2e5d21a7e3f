/** Leakage whose neutrinos are absorbed on their way out. */
@NullMarked
package org.nuleak.radiation.internal.absorption;

import org.jspecify.annotations.NullMarked;
