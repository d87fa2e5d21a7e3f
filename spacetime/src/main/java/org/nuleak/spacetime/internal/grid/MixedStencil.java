package org.nuleak.spacetime.internal.grid;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.nuleak.spacetime.internal.grid.Batch.LANES;
import static org.nuleak.spacetime.internal.grid.Batch.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.RowKernel;

/** A mixed second derivative: the centred first difference of fourth order along two axes. */
final class MixedStencil implements RowKernel {
  private final Batch batch;
  private final Port field;
  private final int firstAxis;
  private final int secondAxis;

  MixedStencil(Batch batch, Port field, int firstAxis, int secondAxis) {
    this.batch = batch;
    this.field = field;
    this.firstAxis = firstAxis;
    this.secondAxis = secondAxis;
  }

  @Override
  public void apply(double[] rows, int[] arguments, int[] results, int length) {
    double[] u = field.source();
    int[] start = batch.start;
    int s = batch.stride[firstAxis];
    int t = batch.stride[secondAxis];
    double scale = 1 / (144 * batch.spacing * batch.spacing);
    for (int c = 0; c < batch.chunks; c++) {
      int p = start[c];
      // No helper method here: a vector that crosses a call which is not inlined is allocated.
      DoubleVector inner =
          fromArray(SPECIES, u, p + t + s)
              .sub(fromArray(SPECIES, u, p + t - s))
              .sub(fromArray(SPECIES, u, p - t + s).sub(fromArray(SPECIES, u, p - t - s)));
      DoubleVector wide =
          fromArray(SPECIES, u, p + t + 2 * s)
              .sub(fromArray(SPECIES, u, p + t - 2 * s))
              .sub(fromArray(SPECIES, u, p - t + 2 * s).sub(fromArray(SPECIES, u, p - t - 2 * s)));
      DoubleVector tall =
          fromArray(SPECIES, u, p + 2 * t + s)
              .sub(fromArray(SPECIES, u, p + 2 * t - s))
              .sub(fromArray(SPECIES, u, p - 2 * t + s).sub(fromArray(SPECIES, u, p - 2 * t - s)));
      DoubleVector outer =
          fromArray(SPECIES, u, p + 2 * t + 2 * s)
              .sub(fromArray(SPECIES, u, p + 2 * t - 2 * s))
              .sub(
                  fromArray(SPECIES, u, p - 2 * t + 2 * s)
                      .sub(fromArray(SPECIES, u, p - 2 * t - 2 * s)));
      DoubleVector sum = inner.mul(64.0).sub(wide.add(tall).mul(8.0)).add(outer);
      sum.mul(scale).intoArray(rows, results[0] + c * LANES);
    }
  }

  @Override
  public int operations(int[] arguments, int[] results) {
    return 18;
  }
}
