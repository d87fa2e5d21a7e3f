/** Leakage as a source of the fluid. */
@NullMarked
package org.nuleak.radiation.internal.leakage;

import org.jspecify.annotations.NullMarked;
