package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.nuleak.core.internal.rows.Row;

/** Straight lines with the monotonised central slope. */
final class LinearReconstruction implements FaceReconstruction {
  @Override
  public Sides reconstruct(Batch faces, Variable variable, int axis, Sides steepness) {
    Row rise = slope(faces, variable, axis, -1).times(steepness.left()).times(0.5);
    Row fall = slope(faces, variable, axis, 0).times(steepness.right()).times(0.5);
    return new Sides(faces.at(variable, axis, -1).plus(rise), faces.at(variable).minus(fall));
  }

  /**
   * The change across the cell so many {@code cells} along the axis: the central difference,
   * limited to twice either one-sided difference, and zero at an extremum.
   */
  static Row slope(Batch faces, Variable variable, int axis, int cells) {
    return Row.computedBy(
        (rows, in, out, length) ->
            limitedSlope(faces, variable.values, faces.stride(axis), cells, rows, out[0]));
  }

  private static void limitedSlope(
      Batch faces, double[] values, int stride, int cells, double[] rows, int result) {
    for (int c = 0; c < faces.chunks(); c++) {
      int cell = faces.start(c) + cells * stride;
      DoubleVector centre = load(values, cell);
      DoubleVector behind = centre.sub(load(values, cell - stride));
      DoubleVector ahead = load(values, cell + stride).sub(centre);
      DoubleVector limit = behind.blend(ahead, ahead.abs().lt(behind.abs())).mul(2.0);
      DoubleVector central = behind.add(ahead).mul(0.5);
      central
          .blend(limit, limit.abs().lt(central.abs()))
          .blend(0.0, behind.mul(ahead).compare(VectorOperators.LE, 0.0))
          .intoArray(rows, result + c * LANES);
    }
  }
}
