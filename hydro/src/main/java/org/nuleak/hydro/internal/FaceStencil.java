package org.nuleak.hydro.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.rows.Cells;

/**
 * One variable on the six cells around each face along an axis. They are numbered from −3 to 2, and
 * the face lies between −1 and 0.
 */
final class FaceStencil {
  private final Row[] values = new Row[2 * Block.GHOSTS];
  private final Row[] steps = new Row[values.length - 1];

  FaceStencil(Cells faces, Field variable, int axis) {
    this(n -> faces.at(variable, Offset.along(axis, n)));
  }

  FaceStencil(IntFunction<Row> cell) {
    Arrays.setAll(values, n -> cell.apply(n - Block.GHOSTS));
    Arrays.setAll(steps, n -> values[n + 1].minus(values[n]).rounded());
  }

  Row cell(int n) {
    return values[n + Block.GHOSTS];
  }

  /** The rise across the lower face of a cell, qₙ − qₙ₋₁. */
  Row step(int n) {
    return steps[n + Block.GHOSTS - 1];
  }
}
