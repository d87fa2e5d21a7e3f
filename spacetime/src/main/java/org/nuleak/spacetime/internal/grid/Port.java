package org.nuleak.spacetime.internal.grid;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.nuleak.spacetime.internal.grid.Batch.LANES;
import static org.nuleak.spacetime.internal.grid.Batch.SPECIES;

import java.util.concurrent.atomic.LongAdder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** Moves a batch of cells between one array of a block and a row. */
final class Port {
  private final Batch batch;
  private final double[] padded = new double[Batch.SHORTEST_ARRAY];
  private double[] array = {};

  Port(Batch batch) {
    this.batch = batch;
  }

  void bind(double[] values) {
    array = values;
  }

  /** Returns the array to read, which is a padded copy for a very short radial line. */
  double[] source() {
    if (array.length >= padded.length) {
      return array;
    }
    System.arraycopy(array, 0, padded, 0, array.length);
    return padded;
  }

  void load(double[] rows, int row) {
    double[] u = source();
    for (int c = 0; c < batch.chunks; c++) {
      fromArray(SPECIES, u, batch.start[c]).intoArray(rows, row + c * LANES);
    }
  }

  /** Loads the cells, after raising to a floor and counting those that lie below it. */
  void loadFloored(double[] rows, int row, double floor, LongAdder count) {
    load(rows, row);
    for (int c = 0; c < batch.chunks; c++) {
      if (fromArray(SPECIES, rows, row + c * LANES).compare(VectorOperators.LT, floor).anyTrue()) {
        for (int lane = 0; lane < LANES; lane++) {
          if (batch.spare[c * LANES + lane] == 0 && array[batch.start[c] + lane] < floor) {
            array[batch.start[c] + lane] = floor;
            rows[row + c * LANES + lane] = floor;
            count.increment();
          }
        }
      }
    }
  }

  /** Writes the cells that count. The spare lanes of a chunk get back what they held. */
  void store(double[] rows, int row) {
    double[] u = source();
    for (int c = 0; c < batch.chunks; c++) {
      int p = batch.start[c];
      DoubleVector value = fromArray(SPECIES, rows, row + c * LANES);
      if (batch.isWhole[c]) {
        value.intoArray(u, p);
      } else {
        VectorMask<Double> spare =
            fromArray(SPECIES, batch.spare, c * LANES).compare(VectorOperators.GT, 0.0);
        value.blend(fromArray(SPECIES, u, p), spare).intoArray(u, p);
      }
    }
    writeBack();
  }

  void add(double[] rows, int row) {
    double[] u = source();
    for (int c = 0; c < batch.chunks; c++) {
      int p = batch.start[c];
      DoubleVector old = fromArray(SPECIES, u, p);
      DoubleVector value = fromArray(SPECIES, rows, row + c * LANES).add(old);
      if (batch.isWhole[c]) {
        value.intoArray(u, p);
      } else {
        VectorMask<Double> spare =
            fromArray(SPECIES, batch.spare, c * LANES).compare(VectorOperators.GT, 0.0);
        value.blend(old, spare).intoArray(u, p);
      }
    }
    writeBack();
  }

  private void writeBack() {
    if (array.length < padded.length) {
      System.arraycopy(padded, 0, array, 0, array.length);
    }
  }
}
