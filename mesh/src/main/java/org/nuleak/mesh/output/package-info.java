/** Grid data for other programs: HDF5 in Carpet's layout, and AMR sets for ParaView. */
@NullMarked
package org.nuleak.mesh.output;

import org.jspecify.annotations.NullMarked;
