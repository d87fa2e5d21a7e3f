/** The one way from the fields of a block, and their derivatives, to formulas on rows, and back. */
@NullMarked
package org.nuleak.mesh.internal.rows;

import org.jspecify.annotations.NullMarked;
