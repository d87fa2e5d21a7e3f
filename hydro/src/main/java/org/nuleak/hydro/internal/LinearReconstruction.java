package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.nuleak.core.internal.rows.Row;

/** Straight lines with the monotonised central slope. */
final class LinearReconstruction implements FaceReconstruction {
  @Override
  public Sides reconstruct(FaceStencil q, Sides steepness) {
    Row rise = slope(q.step(-1), q.step(0)).times(steepness.left());
    Row fall = slope(q.step(0), q.step(1)).times(steepness.right());
    return new Sides(
        q.cells().left().plus(rise.times(0.5)), q.cells().right().minus(fall.times(0.5)));
  }

  /**
   * The change across a cell, from the steps at its two faces: their mean, limited to twice either
   * of them, and zero at an extremum.
   */
  static Row slope(Row behind, Row ahead) {
    return Row.computedBy(LinearReconstruction::limitedSlope, behind, ahead);
  }

  private static void limitedSlope(double[] rows, int[] in, int[] out, int length) {
    int first = in[0];
    int second = in[1];
    int result = out[0];
    for (int n = 0; n < length; n += LANES) {
      DoubleVector behind = load(rows, first + n);
      DoubleVector ahead = load(rows, second + n);
      DoubleVector limit = behind.blend(ahead, ahead.abs().lt(behind.abs())).mul(2.0);
      DoubleVector central = behind.add(ahead).mul(0.5);
      central
          .blend(limit, limit.abs().lt(central.abs()))
          .blend(0.0, behind.mul(ahead).compare(VectorOperators.LE, 0.0))
          .intoArray(rows, result + n);
    }
  }
}
