package org.nuleak.mesh.internal.stepping;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;
import static org.nuleak.core.internal.rows.Lanes.load;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.GridBlock;

/** The classical fourth-order Runge-Kutta update of one block. */
final class RungeKutta {
  static final int STAGES = 4;

  /** The fraction of the step that each stage's values have reached, and then the end. */
  private static final double[] NODES = {0, 0.5, 0.5, 1, 1};

  private final GridBlock block;
  private final StepStorage storage;
  private final int place;
  private final int length;

  /** Where each line of the interior starts in the block's arrays. */
  private final int[] lines;

  /** Whether a field has had a rate in this step. */
  private final boolean[] hasSum;

  /** The block's cells start at {@code place} in the storage. */
  RungeKutta(GridBlock block, StepStorage storage, int place) {
    this.block = block;
    this.storage = storage;
    this.place = place;
    Box box = block.interior();
    length = box.size(0);
    lines =
        IntStream.range(0, box.size(1) * box.size(2))
            .map(n -> block.index(0, n % box.size(1), n / box.size(1)))
            .toArray();
    hasSum = new boolean[block.fields().evolved().count()];
  }

  static double node(int stage) {
    return NODES[stage];
  }

  static double weight(int stage) {
    return stage == 0 || stage == STAGES - 1 ? 1.0 / 6 : 1.0 / 3;
  }

  /** Turns the values of a stage into those of the next. */
  void update(int stage, double timeStep, Rates rates) {
    double step = stage == STAGES - 1 ? timeStep / 6 : timeStep * NODES[stage + 1];
    for (int slot = 0; slot < hasSum.length; slot++) {
      double[] values = block.arrays()[slot];
      double[] start = storage.start(slot);
      boolean hadSum = stage > 0 && hasSum[slot];
      hasSum[slot] = hadSum || !rates.isZero(slot);
      if (!hasSum[slot]) {
        keep(stage, values, start);
        continue;
      }
      double[] rate = rates.bySlot()[slot];
      double[] sum = storage.sum(slot);
      if (stage > 0 && !hadSum) {
        Arrays.fill(sum, place, place + length * lines.length, 0);
      }
      if (stage == 0) {
        begin(values, rate, start, sum, step);
      } else if (stage < STAGES - 1) {
        proceed(values, rate, start, sum, step);
      } else {
        finish(values, rate, start, sum, step);
      }
    }
  }

  /** Without a rate every stage returns to the start, which undoes the last one's repairs. */
  private void keep(int stage, double[] values, double[] start) {
    for (int n = 0, kept = place; n < lines.length; n++, kept += length) {
      if (stage == 0) {
        System.arraycopy(values, lines[n], start, kept, length);
      } else {
        System.arraycopy(start, kept, values, lines[n], length);
      }
    }
  }

  private void begin(double[] values, double[] rate, double[] start, double[] sum, double step) {
    int kept = place;
    for (int line : lines) {
      int end = line + length;
      int at = line;
      for (; at <= end - WIDTH; at += WIDTH, kept += WIDTH) {
        DoubleVector value = load(values, at);
        DoubleVector slope = load(rate, at);
        value.intoArray(start, kept);
        slope.intoArray(sum, kept);
        slope.mul(step).add(value).intoArray(values, at);
      }
      for (; at < end; at++, kept++) {
        start[kept] = values[at];
        sum[kept] = rate[at];
        values[at] += rate[at] * step;
      }
    }
  }

  private void proceed(double[] values, double[] rate, double[] start, double[] sum, double step) {
    int kept = place;
    for (int line : lines) {
      int end = line + length;
      int at = line;
      for (; at <= end - WIDTH; at += WIDTH, kept += WIDTH) {
        DoubleVector slope = load(rate, at);
        slope.add(slope).add(load(sum, kept)).intoArray(sum, kept);
        slope.mul(step).add(load(start, kept)).intoArray(values, at);
      }
      for (; at < end; at++, kept++) {
        sum[kept] += 2 * rate[at];
        values[at] = rate[at] * step + start[kept];
      }
    }
  }

  private void finish(double[] values, double[] rate, double[] start, double[] sum, double step) {
    int kept = place;
    for (int line : lines) {
      int end = line + length;
      int at = line;
      for (; at <= end - WIDTH; at += WIDTH, kept += WIDTH) {
        load(rate, at).add(load(sum, kept)).mul(step).add(load(start, kept)).intoArray(values, at);
      }
      for (; at < end; at++, kept++) {
        values[at] = (rate[at] + sum[kept]) * step + start[kept];
      }
    }
  }
}
