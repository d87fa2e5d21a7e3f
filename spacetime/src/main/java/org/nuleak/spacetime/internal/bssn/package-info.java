/** The BSSNOK equations in index notation. */
@NullMarked
package org.nuleak.spacetime.internal.bssn;

import org.jspecify.annotations.NullMarked;
