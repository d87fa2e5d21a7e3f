/** Einstein's equations for a conformal decomposition of the metric, in index notation. */
@NullMarked
package org.nuleak.spacetime.internal.conformal;

import org.jspecify.annotations.NullMarked;
