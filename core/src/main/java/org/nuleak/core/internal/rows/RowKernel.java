package org.nuleak.core.internal.rows;

/** A step of a {@link RowProgram} written by hand, for what formulas cannot say. */
@FunctionalInterface
public interface RowKernel {

  /**
   * Processes one batch of points.
   *
   * @param rows the storage of all rows
   * @param arguments where each argument starts in {@code rows}
   * @param results where each result starts in {@code rows}
   * @param length the number of points, a multiple of the lane count
   */
  void apply(double[] rows, int[] arguments, int[] results, int length);

  /**
   * Returns the additions and multiplications a point, if they are worth counting. The arguments
   * are the numbers of values, not their offsets.
   */
  default int operations(int[] arguments, int[] results) {
    return 0;
  }
}
