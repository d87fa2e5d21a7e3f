/** The equations of a stationary, axisymmetric star, and their iteration on one grid. */
@NullMarked
package org.nuleak.equilibria.internal.rotation;

import org.jspecify.annotations.NullMarked;
