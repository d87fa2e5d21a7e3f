package org.nuleak.radiation.internal;

import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.rows.Cells;

/** A field on the two cells below and the two above each face along an axis. */
public final class FaceValues {
  public final Row below;
  public final Row above;

  /** The rises from cell to cell: that before the face, that across it, and that after it. */
  public final Row riseBefore;

  public final Row rise;
  public final Row riseAfter;

  public FaceValues(Cells faces, Field field, int axis) {
    below = faces.at(field, Offset.along(axis, -1));
    above = faces.at(field, Offset.NONE);
    riseBefore = below.minus(faces.at(field, Offset.along(axis, -2))).rounded();
    rise = above.minus(below).rounded();
    riseAfter = faces.at(field, Offset.along(axis, 1)).minus(above).rounded();
  }

  /** Returns the one of two slopes that is nearer to zero, or zero if their signs differ. */
  public static Row minmod(Row a, Row b) {
    return a.min(b).max(Row.ZERO).plus(a.max(b).min(Row.ZERO));
  }

  /** Returns the faces of a block's interior along an axis, each as the cell above it. */
  public static Box faces(Block block, int axis) {
    return block.interior().withRange(axis, 0, block.interior().upper(axis) + 1);
  }
}
