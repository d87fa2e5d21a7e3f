package org.nuleak.mesh.internal.transfer;

import java.util.Arrays;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.GridBlock;

/** The time integrals of the conserved fluxes through one face of a layer of cells. */
public final class FluxRegister {
  private final GridBlock block;
  private final int axis;
  private final Box cells;
  private final int faceOffset;
  private final ArrayBox packed;
  private final double[] sums;

  /** Watches the faces on one side of a layer, given in the block's own indices. */
  FluxRegister(GridBlock block, int axis, Side side, Box cells) {
    this.block = block;
    this.axis = axis;
    this.cells = cells;
    faceOffset = side == Side.UPPER ? block.stride(axis) : 0;
    packed = ArrayBox.packed(cells);
    sums = new double[block.isLocal() ? packed.cells() * block.fields().conserved().count() : 0];
  }

  /**
   * Adds fluxes along an axis that act for a time on a box of cells, as far as they are watched.
   */
  public void add(int field, int fluxAxis, double[] flux, Box where, double duration) {
    if (fluxAxis != axis || !where.intersects(cells)) {
      return;
    }
    int from = Math.max(cells.lower(0), where.lower(0));
    int to = Math.min(cells.upper(0), where.upper(0));
    int lastJ = Math.min(cells.upper(1), where.upper(1));
    int lastK = Math.min(cells.upper(2), where.upper(2));
    for (int k = Math.max(cells.lower(2), where.lower(2)); k < lastK; k++) {
      for (int j = Math.max(cells.lower(1), where.lower(1)); j < lastJ; j++) {
        int read = block.index(0, j, k) + faceOffset;
        int write = position(field, -cells.lower(0), j - cells.lower(1), k - cells.lower(2));
        for (int i = from; i < to; i++) {
          sums[write + i] += duration * flux[read + i];
        }
      }
    }
  }

  Box cells() {
    return cells;
  }

  /** Returns the sum for a conserved field at a cell counted from the layer's corner. */
  double sum(int field, int i, int j, int k) {
    return sums[position(field, i, j, k)];
  }

  private int position(int field, int i, int j, int k) {
    return field * packed.cells() + packed.row(j, k) + i;
  }

  void clear() {
    Arrays.fill(sums, 0);
  }
}
