package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.nuleak.core.internal.rows.RowKernel;

/**
 * Flattening of the profiles inside strong, narrow shocks, after Colella and Woodward (1984): gives
 * one minus the flattening coefficient of the cell so many {@code cells} along the axis. Each cell
 * uses its own coefficient only, since a neighbour's would need a fourth ghost cell.
 */
record Flattening(Batch faces, BlockArrays arrays, int axis, int cells) implements RowKernel {
  /** Relative pressure jump across three cells that marks a shock in converging flow. */
  private static final double SHOCK_JUMP = 0.33;

  /** Flattening starts when three cells hold this share of the jump across five. */
  private static final double ONSET = 0.75;

  /** How fast flattening sets in beyond the onset. */
  private static final double GROWTH = 10;

  @Override
  public void apply(double[] rows, int[] in, int[] out, int length) {
    double[] pressure = arrays.pressure.values;
    double[] velocity = arrays.scaledVelocity[axis].values;
    int stride = faces.stride(axis);
    for (int c = 0; c < faces.chunks(); c++) {
      int cell = faces.start(c) + cells * stride;
      DoubleVector one = DoubleVector.broadcast(Batch.SPECIES, 1.0);
      DoubleVector behind = load(pressure, cell - stride);
      DoubleVector ahead = load(pressure, cell + stride);
      DoubleVector narrow = ahead.sub(behind).abs();
      DoubleVector wide =
          load(pressure, cell + 2 * stride).sub(load(pressure, cell - 2 * stride)).abs();
      VectorMask<Double> strong = behind.blend(ahead, ahead.lt(behind)).mul(SHOCK_JUMP).lt(narrow);
      VectorMask<Double> converging =
          load(velocity, cell + stride).lt(load(velocity, cell - stride));
      DoubleVector kept = one.sub(narrow.div(wide).sub(ONSET).mul(GROWTH));
      kept = kept.blend(0.0, kept.lt(0.0));
      one.blend(kept, strong.and(converging).and(kept.lt(one))).intoArray(rows, out[0] + c * LANES);
    }
  }
}
