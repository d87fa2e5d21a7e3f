/** Functions of all space as splines in r times spherical harmonics. It knows no physics. */
@NullMarked
package org.nuleak.equilibria.internal.harmonics;

import org.jspecify.annotations.NullMarked;
