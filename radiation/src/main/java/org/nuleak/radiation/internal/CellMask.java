package org.nuleak.radiation.internal;

import java.util.List;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;

/** A set of cells. Several threads ask it at once. */
@FunctionalInterface
public interface CellMask {
  CellMask EMPTY = (block, i, j, k) -> false;

  boolean contains(Block block, int i, int j, int k);

  /** Sets fields to zero in those cells of a box that are in this set. */
  default void clear(Block block, Box cells, List<Field> fields) {
    if (!equals(EMPTY)) {
      double[][] arrays = fields.stream().map(block::values).toArray(double[][]::new);
      cells.forEach(
          (i, j, k) -> {
            if (contains(block, i, j, k)) {
              for (double[] values : arrays) {
                values[block.index(i, j, k)] = 0;
              }
            }
          });
    }
  }
}
