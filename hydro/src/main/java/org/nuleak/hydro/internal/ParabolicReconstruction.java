package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowKernel;

/** The piecewise parabolic method of Colella and Woodward (1984), without contact steepening. */
final class ParabolicReconstruction implements FaceReconstruction {
  @Override
  public Sides reconstruct(FaceStencil q, Sides steepness) {
    Row[] slopes = new Row[4];
    Arrays.setAll(slopes, cell -> LinearReconstruction.slope(q.step(cell - 2), q.step(cell - 1)));
    Row[] left = {
      q.cells().left(), q.step(-1), q.step(0), slopes[0], slopes[1], slopes[2], steepness.left()
    };
    Row[] right = {
      q.cells().right(), q.step(1), q.step(0), slopes[3], slopes[2], slopes[1], steepness.right()
    };
    return new Sides(Row.computedBy(new Edge(1), left), Row.computedBy(new Edge(-1), right));
  }

  /**
   * The parabola's value at the face, in the cell from which the face lies in {@code direction}.
   * The arguments are that cell's value, the steps at its far and near face, the slopes δq behind,
   * in and ahead of it, and its steepness.
   *
   * <p>Between two cells the interpolant is (q₀ + q₁)/2 − (δq₁ − δq₀)/6. The parabola is made
   * constant at an extremum, and one edge may depart from the mean at most twice as far as the
   * other, which keeps the parabola monotone.
   */
  private record Edge(double direction) implements RowKernel {
    @Override
    public void apply(double[] rows, int[] in, int[] out, int length) {
      for (int n = 0; n < length; n += LANES) {
        DoubleVector slope = load(rows, in[4] + n);
        DoubleVector bendBehind = slope.sub(load(rows, in[3] + n)).mul(1.0 / 6);
        DoubleVector bendAhead = load(rows, in[5] + n).sub(slope).mul(1.0 / 6);
        // The rises from the far edge to the mean, and from the mean to the near edge.
        DoubleVector far = load(rows, in[1] + n).mul(0.5).add(bendBehind);
        DoubleVector near = load(rows, in[2] + n).mul(0.5).sub(bendAhead);
        DoubleVector limit = far.add(far);
        near.blend(limit, limit.abs().lt(near.abs()))
            .blend(0.0, near.mul(far).compare(VectorOperators.LE, 0.0))
            .mul(load(rows, in[6] + n).mul(direction))
            .add(load(rows, in[0] + n))
            .intoArray(rows, out[0] + n);
      }
    }
  }
}
