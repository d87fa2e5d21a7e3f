/** Moving data between blocks, between levels and across the edges of the domain. */
@NullMarked
package org.nuleak.mesh.internal.transfer;

import org.jspecify.annotations.NullMarked;
