package org.nuleak.mesh.internal.rows;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;

import java.util.concurrent.atomic.LongAdder;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.GridPoints;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.core.internal.rows.RowKernel;

/** Loads a field, after raising to a floor and counting the cells that lie below it. */
record FlooredLoad(GridPoints points, GridArray field, double floor, LongAdder count)
    implements RowKernel {
  @Override
  public void apply(double[] rows, int[] arguments, int[] results, int length) {
    if (load(rows, results[0])) {
      raise(rows, results[0]);
    }
  }

  /** Returns whether any lane is below the floor. */
  private boolean load(double[] rows, int row) {
    boolean below = false;
    for (int c = 0; c < points.chunks(); c++) {
      DoubleVector values = Lanes.load(field.values, points.start(c));
      values.intoArray(rows, row + c * WIDTH);
      below |= values.lt(floor).anyTrue();
    }
    return below;
  }

  private void raise(double[] rows, int row) {
    for (int c = 0; c < points.chunks(); c++) {
      for (int lane = points.from(c); lane < points.to(c); lane++) {
        if (rows[row + c * WIDTH + lane] < floor) {
          rows[row + c * WIDTH + lane] = floor;
          field.values[points.start(c) + lane] = floor;
          count.increment();
        }
      }
    }
  }
}
