/** The kernels of the fluid solver. Not exported. */
@NullMarked
package org.nuleak.hydro.internal;

import org.jspecify.annotations.NullMarked;
