package org.nuleak.mesh.internal.stepping;

import static org.nuleak.core.internal.rows.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.GridBlock;

/**
 * The classical fourth-order Runge-Kutta update of one block. Besides the values it stores, for
 * interior cells alone, their start and the running sum k₁ + 2k₂ + 2k₃ of the rates.
 */
final class RungeKutta {
  static final int STAGES = 4;

  /** The fraction of the step that each stage's values have reached, and then the end. */
  private static final double[] NODES = {0, 0.5, 0.5, 1, 1};

  private final GridBlock block;
  private final double[][] starts;
  private final double[][] sums;

  RungeKutta(GridBlock block) {
    this.block = block;
    int cells = (int) block.interior().cellCount();
    starts = new double[block.fields().evolved().count()][cells];
    sums = new double[starts.length][cells];
  }

  static double node(int stage) {
    return NODES[stage];
  }

  static double weight(int stage) {
    return stage == 0 || stage == STAGES - 1 ? 1.0 / 6 : 1.0 / 3;
  }

  /** Turns the values of a stage into those of the next, given its rates by slot. */
  void update(int stage, double timeStep, double[][] rates) {
    Box box = block.interior();
    int length = box.size(0);
    double step = stage == STAGES - 1 ? timeStep / 6 : timeStep * NODES[stage + 1];
    for (int slot = 0; slot < starts.length; slot++) {
      double[] values = block.arrays()[slot];
      int kept = 0;
      for (int k = 0; k < box.size(2); k++) {
        for (int j = 0; j < box.size(1); j++, kept += length) {
          int row = block.index(0, j, k);
          if (stage == 0) {
            begin(slot, values, rates[slot], row, kept, step);
          } else if (stage < STAGES - 1) {
            proceed(slot, values, rates[slot], row, kept, step);
          } else {
            finish(slot, values, rates[slot], row, kept, step);
          }
        }
      }
    }
  }

  private void begin(int slot, double[] values, double[] rate, int row, int kept, double step) {
    double[] start = starts[slot];
    double[] sum = sums[slot];
    int length = block.interior().upper(0);
    int i = 0;
    for (; i <= length - Lanes.WIDTH; i += Lanes.WIDTH) {
      DoubleVector value = load(values, row + i);
      DoubleVector slope = load(rate, row + i);
      value.intoArray(start, kept + i);
      slope.intoArray(sum, kept + i);
      slope.mul(step).add(value).intoArray(values, row + i);
    }
    for (; i < length; i++) {
      start[kept + i] = values[row + i];
      sum[kept + i] = rate[row + i];
      values[row + i] += rate[row + i] * step;
    }
  }

  private void proceed(int slot, double[] values, double[] rate, int row, int kept, double step) {
    double[] start = starts[slot];
    double[] sum = sums[slot];
    int length = block.interior().upper(0);
    int i = 0;
    for (; i <= length - Lanes.WIDTH; i += Lanes.WIDTH) {
      DoubleVector slope = load(rate, row + i);
      slope.add(slope).add(load(sum, kept + i)).intoArray(sum, kept + i);
      slope.mul(step).add(load(start, kept + i)).intoArray(values, row + i);
    }
    for (; i < length; i++) {
      sum[kept + i] += 2 * rate[row + i];
      values[row + i] = rate[row + i] * step + start[kept + i];
    }
  }

  private void finish(int slot, double[] values, double[] rate, int row, int kept, double step) {
    double[] start = starts[slot];
    double[] sum = sums[slot];
    int length = block.interior().upper(0);
    int i = 0;
    for (; i <= length - Lanes.WIDTH; i += Lanes.WIDTH) {
      load(rate, row + i)
          .add(load(sum, kept + i))
          .mul(step)
          .add(load(start, kept + i))
          .intoArray(values, row + i);
    }
    for (; i < length; i++) {
      values[row + i] = (rate[row + i] + sum[kept + i]) * step + start[kept + i];
    }
  }
}
