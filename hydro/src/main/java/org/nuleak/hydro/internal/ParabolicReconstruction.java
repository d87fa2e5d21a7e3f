package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowKernel;

/** The piecewise parabolic method of Colella and Woodward (1984), without contact steepening. */
final class ParabolicReconstruction implements FaceReconstruction {
  @Override
  public Sides reconstruct(Batch faces, Variable variable, int axis, Sides steepness) {
    Row[] slopes = new Row[4];
    for (int cell = 0; cell < slopes.length; cell++) {
      slopes[cell] = LinearReconstruction.slope(faces, variable, axis, cell - 2);
    }
    RowKernel left = new Edge(faces, variable, axis, 1);
    RowKernel right = new Edge(faces, variable, axis, -1);
    return new Sides(
        Row.computedBy(left, slopes[0], slopes[1], slopes[2], steepness.left()),
        Row.computedBy(right, slopes[3], slopes[2], slopes[1], steepness.right()));
  }

  /**
   * The parabola's value at the face, in the cell from which the face lies in {@code direction}.
   * The arguments are the slopes δq behind, in and ahead of that cell, and its steepness.
   *
   * <p>Between two cells the interpolant is (q₀ + q₁)/2 − (δq₁ − δq₀)/6. The parabola is made
   * constant at an extremum, and one edge may depart from the mean at most twice as far as the
   * other, which keeps the parabola monotone.
   */
  private record Edge(Batch faces, Variable variable, int axis, int direction)
      implements RowKernel {
    @Override
    public void apply(double[] rows, int[] in, int[] out, int length) {
      double[] values = variable.values;
      int step = direction * faces.stride(axis);
      int offset = Math.min(0, -step);
      double sixth = direction / 6.0;
      for (int c = 0; c < faces.chunks(); c++) {
        int cell = faces.start(c) + offset;
        int n = c * LANES;
        DoubleVector mean = load(values, cell);
        DoubleVector slope = load(rows, in[1] + n);
        DoubleVector bendBehind = slope.sub(load(rows, in[0] + n)).mul(sixth);
        DoubleVector bendAhead = load(rows, in[2] + n).sub(slope).mul(sixth);
        DoubleVector near = load(values, cell + step).sub(mean).mul(0.5).sub(bendAhead);
        DoubleVector far = load(values, cell - step).sub(mean).mul(0.5).sub(bendBehind);
        DoubleVector limit = far.mul(-2.0);
        near.blend(limit, limit.abs().lt(near.abs()))
            .blend(0.0, near.mul(far).compare(VectorOperators.GE, 0.0))
            .mul(load(rows, in[3] + n))
            .add(mean)
            .intoArray(rows, out[0] + n);
      }
    }
  }
}
