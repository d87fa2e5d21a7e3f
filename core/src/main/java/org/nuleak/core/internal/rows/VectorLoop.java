package org.nuleak.core.internal.rows;

/** A loop over the chunks of a batch. Several threads may run it at once. */
abstract class VectorLoop {
  /** The slots of an array and of a distance in the operands; −1 stands for no distance. */
  record GridSlots(int array, int distance) {}

  /** What one use of a loop works on. The generated code reads these fields by name. */
  static final class Operands {
    final GridPoints points;
    final double[][] arrays;
    final int[] distances;
    final double[] uniforms;

    Operands(GridPoints points, int arrays, int distances, int uniforms) {
      this.points = points;
      this.arrays = new double[arrays][];
      this.distances = new int[distances];
      this.uniforms = new double[uniforms];
    }
  }

  /** Returns the fastest equivalent of this loop at present. */
  VectorLoop best() {
    return this;
  }

  /** The rows to read and to write start at {@code arguments} and {@code results}. */
  abstract void run(double[] rows, int[] arguments, int[] results, Operands operands);
}
