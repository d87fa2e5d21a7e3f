package org.nuleak.mesh;

/**
 * A number for each interior cell, for reductions and refinement criteria. The mesh asks for one
 * block's values at a time, from several threads at once:
 *
 * <pre>{@code
 * block -> {
 *   double[] u = block.values(field);
 *   return (i, j, k) -> Math.abs(u[block.index(i, j, k)]);
 * }
 * }</pre>
 */
@FunctionalInterface
public interface CellFunction {
  /** Returns the function on one block. The result is used by the calling thread alone. */
  Values on(Block block);

  /** Returns the function whose value is that of a field. */
  static CellFunction of(Field field) {
    return block -> {
      double[] values = block.values(field);
      return (i, j, k) -> values[block.index(i, j, k)];
    };
  }

  /** A function on the cells of one block. */
  @FunctionalInterface
  interface Values {
    /** Returns the value at the cell with these indices. */
    double at(int i, int j, int k);
  }
}
