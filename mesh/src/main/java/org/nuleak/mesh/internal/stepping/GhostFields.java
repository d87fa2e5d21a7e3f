package org.nuleak.mesh.internal.stepping;

import org.nuleak.mesh.internal.grid.FieldTable;

/** Which fields a filling of ghost cells is for. */
enum GhostFields {
  /** Those that the next stage reads. */
  OF_STAGE,
  /** All that users may read between steps. */
  ALL;

  int[] slots(FieldTable fields) {
    return this == ALL ? fields.exchanged().toArray() : fields.readInGhosts();
  }
}
