package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowKernel;

/** One variable on the six cells around each face, as two values and five differences. */
final class FaceStencil {
  private static final int STEPS = 5;

  private final Row[] rows;

  FaceStencil(Batch faces, Variable variable, int axis) {
    rows =
        Row.resultsOf(
            (storage, in, out, length) ->
                gather(faces, variable.values, faces.stride(axis), storage, out),
            STEPS + 2);
  }

  /** The values of the two cells at the face. */
  Sides cells() {
    return new Sides(rows[STEPS], rows[STEPS + 1]);
  }

  /** The rise from left to right across the face so many {@code faces} away, from −2 to 2. */
  Row step(int faces) {
    return rows[faces + 2];
  }

  /** All six loads sit in one short loop, so that their cache misses overlap. */
  private static void gather(Batch faces, double[] values, int stride, double[] rows, int[] out) {
    for (int c = 0; c < faces.chunks(); c++) {
      int face = faces.start(c);
      int n = c * LANES;
      DoubleVector behind = load(values, face - 2 * stride);
      DoubleVector left = load(values, face - stride);
      DoubleVector right = load(values, face);
      DoubleVector ahead = load(values, face + stride);
      if (out[0] != RowKernel.UNUSED) {
        behind.sub(load(values, face - 3 * stride)).intoArray(rows, out[0] + n);
      }
      if (out[4] != RowKernel.UNUSED) {
        load(values, face + 2 * stride).sub(ahead).intoArray(rows, out[4] + n);
      }
      left.sub(behind).intoArray(rows, out[1] + n);
      right.sub(left).intoArray(rows, out[2] + n);
      ahead.sub(right).intoArray(rows, out[3] + n);
      left.intoArray(rows, out[STEPS] + n);
      right.intoArray(rows, out[STEPS + 1] + n);
    }
  }
}
