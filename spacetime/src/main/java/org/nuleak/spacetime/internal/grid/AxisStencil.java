package org.nuleak.spacetime.internal.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.nuleak.spacetime.internal.grid.Batch.LANES;
import static org.nuleak.spacetime.internal.grid.Batch.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowKernel;

/**
 * Everything that one pass over seven points along each axis gives: the value, the centred first
 * and second derivatives of fourth order, and the transport term.
 *
 * <p>With sₙ = uₙ + u₋ₙ and aₙ = uₙ − u₋ₙ, the lopsided fourth-order difference towards the shift
 * is β∂u = [β (21a₁ − 6a₂ + a₃) + |β| δ⁶u]/24Δ, where δ⁶u = s₃ − 6s₂ + 15s₁ − 20u₀. Kreiss-Oliger
 * dissipation adds ε δ⁶u/64Δ, so one weight serves both.
 */
final class AxisStencil implements RowKernel {
  private static final int VALUE = 0;
  private static final int TRANSPORT = 1;

  /** The results continue with the first and the second derivative along each axis. */
  private static final int FIRST = 2;

  private static final int SECOND = 3;

  private final Batch batch;
  private final Port field;

  private AxisStencil(Batch batch, Port field) {
    this.batch = batch;
    this.field = field;
  }

  /** Returns the weights β/24Δ and (|β|/24 + ε/64)/Δ for each of the first few axes. */
  static Row[] weights(Cells cells, Row[] shift, int axes, double dissipation) {
    Row inverseSpacing = cells.inverseSpacing();
    Row[] weights = new Row[2 * axes];
    for (int axis = 0; axis < axes; axis++) {
      Row damping = shift[axis].abs().times(1.0 / 24).plus(Row.constant(dissipation / 64));
      weights[2 * axis] = shift[axis].times(1.0 / 24).times(inverseSpacing);
      weights[2 * axis + 1] = damping.times(inverseSpacing);
    }
    return weights;
  }

  /** Returns a jet with the derivatives along the axes that have weights, and zero for the rest. */
  static FieldDerivatives of(Batch batch, Port field, Row[] weights) {
    int axes = weights.length / 2;
    Row[] results = Row.resultsOf(new AxisStencil(batch, field), FIRST + 2 * axes, weights);
    return new FieldDerivatives(
        results[VALUE],
        Indices.vector(i -> i < axes ? results[FIRST + 2 * i] : Row.ZERO),
        Indices.symmetric((i, j) -> i == j && i < axes ? results[SECOND + 2 * i] : Row.ZERO),
        results[TRANSPORT]);
  }

  @Override
  public void apply(double[] rows, int[] weights, int[] results, int length) {
    double[] u = field.source();
    double firstScale = 1 / (12 * batch.spacing);
    double secondScale = firstScale / batch.spacing;
    for (int c = 0; c < batch.chunks; c++) {
      int p = batch.start[c];
      int q = c * LANES;
      DoubleVector value = fromArray(SPECIES, u, p);
      if (results[VALUE] != UNUSED) {
        value.intoArray(rows, results[VALUE] + q);
      }
      // Taking 2u₀ from each sum makes every derivative exactly zero on a constant.
      DoubleVector centre = value.mul(-2.0);
      DoubleVector transport = DoubleVector.zero(SPECIES);
      for (int n = 0; n < weights.length; n += 2) {
        int s = batch.stride[n >> 1];
        DoubleVector above = fromArray(SPECIES, u, p + s);
        DoubleVector below = fromArray(SPECIES, u, p - s);
        DoubleVector s1 = above.add(below).add(centre);
        DoubleVector a1 = above.sub(below);
        above = fromArray(SPECIES, u, p + 2 * s);
        below = fromArray(SPECIES, u, p - 2 * s);
        DoubleVector s2 = above.add(below).add(centre);
        DoubleVector a2 = above.sub(below);
        above = fromArray(SPECIES, u, p + 3 * s);
        below = fromArray(SPECIES, u, p - 3 * s);
        DoubleVector minusSix = broadcast(SPECIES, -6.0);
        DoubleVector odd = a1.fma(broadcast(SPECIES, 21.0), a2.fma(minusSix, above.sub(below)));
        DoubleVector even =
            s1.fma(broadcast(SPECIES, 15.0), s2.fma(minusSix, above.add(below).add(centre)));
        transport = odd.fma(fromArray(SPECIES, rows, weights[n] + q), transport);
        transport = even.fma(fromArray(SPECIES, rows, weights[n + 1] + q), transport);
        if (results[FIRST + n] != UNUSED) {
          a1.mul(8.0).sub(a2).mul(firstScale).intoArray(rows, results[FIRST + n] + q);
        }
        if (results[SECOND + n] != UNUSED) {
          s1.mul(16.0).sub(s2).mul(secondScale).intoArray(rows, results[SECOND + n] + q);
        }
      }
      if (results[TRANSPORT] != UNUSED) {
        transport.intoArray(rows, results[TRANSPORT] + q);
      }
    }
  }

  @Override
  public int operations(int[] weights, int[] results) {
    int count = 1 + 21 * weights.length / 2;
    for (int n = FIRST; n < results.length; n++) {
      count += results[n] == UNUSED ? 0 : 3;
    }
    return count;
  }
}
