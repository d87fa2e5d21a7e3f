package org.nuleak.spacetime.internal.grid;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.nuleak.spacetime.internal.grid.Batch.LANES;
import static org.nuleak.spacetime.internal.grid.Batch.SPECIES;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.RowKernel;

/** A mixed second derivative: the centred first difference of fourth order along two axes. */
final class MixedStencil implements RowKernel {
  static final int POINTS = 16;

  /** Chunks summed side by side. A loop over points keeps their addresses in registers. */
  static final int CHUNKS = 4;

  /** 12Δ∂u = Σ FIRST_WEIGHTS[n] u(FIRST_STEPS[n]). */
  private static final int[] FIRST_STEPS = {1, -1, 2, -2};

  private static final double[] FIRST_WEIGHTS = {8, -8, -1, 1};
  private static final double[] WEIGHTS =
      IntStream.range(0, POINTS)
          .mapToDouble(n -> FIRST_WEIGHTS[n % 4] * FIRST_WEIGHTS[n / 4])
          .toArray();

  private final Batch batch;
  private final Port field;
  private final int plane;

  MixedStencil(Batch batch, Port field, int firstAxis, int secondAxis) {
    this.batch = batch;
    this.field = field;
    plane = 3 - firstAxis - secondAxis;
  }

  /** Sets where the stencil's points lie in the arrays, for the plane normal to each axis. */
  static void locate(int[] stride, int[][] offsets) {
    for (int plane = 0; plane < 3; plane++) {
      int along = stride[plane == 0 ? 1 : 0];
      int across = stride[plane == 2 ? 1 : 2];
      for (int n = 0; n < POINTS; n++) {
        offsets[plane][n] = FIRST_STEPS[n % 4] * along + FIRST_STEPS[n / 4] * across;
      }
    }
  }

  @Override
  public void apply(double[] rows, int[] arguments, int[] results, int length) {
    double[] u = field.source();
    int[] offsets = batch.mixedOffsets[plane];
    double scale = 1 / (144 * batch.spacing * batch.spacing);
    for (int chunk = 0; chunk < batch.chunks; chunk += CHUNKS) {
      apply(u, offsets, chunk, scale, rows, results[0] + chunk * LANES);
    }
  }

  private void apply(double[] u, int[] offsets, int chunk, double scale, double[] rows, int row) {
    int p0 = batch.start[chunk];
    int p1 = batch.start[chunk + 1];
    int p2 = batch.start[chunk + 2];
    int p3 = batch.start[chunk + 3];
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int n = 0; n < offsets.length; n++) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, WEIGHTS[n]);
      int offset = offsets[n];
      s0 = fromArray(SPECIES, u, p0 + offset).fma(weight, s0);
      s1 = fromArray(SPECIES, u, p1 + offset).fma(weight, s1);
      s2 = fromArray(SPECIES, u, p2 + offset).fma(weight, s2);
      s3 = fromArray(SPECIES, u, p3 + offset).fma(weight, s3);
    }
    s0.mul(scale).intoArray(rows, row);
    s1.mul(scale).intoArray(rows, row + LANES);
    s2.mul(scale).intoArray(rows, row + 2 * LANES);
    s3.mul(scale).intoArray(rows, row + 3 * LANES);
  }

  @Override
  public int operations(int[] arguments, int[] results) {
    return 21; // What the formula needs: five differences of four operations each, and a scale.
  }
}
