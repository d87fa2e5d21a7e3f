/** General-relativistic hydrodynamics in the Valencia form. */
@NullMarked
package org.nuleak.hydro;

import org.jspecify.annotations.NullMarked;
