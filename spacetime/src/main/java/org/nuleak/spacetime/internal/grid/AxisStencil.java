package org.nuleak.spacetime.internal.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.nuleak.spacetime.internal.grid.Batch.LANES;
import static org.nuleak.spacetime.internal.grid.Batch.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowKernel;

/**
 * Everything that one pass over seven points along an axis gives: the centred first and second
 * derivatives of fourth order, and the transport term.
 *
 * <p>With sₙ = uₙ + u₋ₙ and aₙ = uₙ − u₋ₙ, the lopsided fourth-order difference towards the shift
 * is β∂u = [β (21a₁ − 6a₂ + a₃) + |β| δ⁶u]/24Δ, where δ⁶u = s₃ − 6s₂ + 15s₁ − 20u₀. Kreiss-Oliger
 * dissipation adds ε δ⁶u/64Δ, so one weight serves both.
 */
final class AxisStencil implements RowKernel {
  static final int FIRST = 0;
  static final int SECOND = 1;
  static final int TRANSPORT = 2;

  private final Batch batch;
  private final Port field;
  private final int axis;

  private AxisStencil(Batch batch, Port field, int axis) {
    this.batch = batch;
    this.field = field;
    this.axis = axis;
  }

  /** Returns the weights β/24Δ and (|β|/24 + ε/64)/Δ for one component of the shift. */
  static Row[] weights(Row shift, double dissipation, Row inverseSpacing) {
    Row damping = shift.abs().times(1.0 / 24).plus(Row.constant(dissipation / 64));
    return new Row[] {shift.times(1.0 / 24).times(inverseSpacing), damping.times(inverseSpacing)};
  }

  /** Returns the three results. The transport along this axis is added to that along others. */
  static Row[] of(Batch batch, Port field, int axis, Row[] weights, Row otherTransport) {
    return Row.resultsOf(
        new AxisStencil(batch, field, axis), 3, weights[0], weights[1], otherTransport);
  }

  @Override
  public void apply(double[] rows, int[] arguments, int[] results, int length) {
    double[] u = field.source();
    int[] start = batch.start;
    int s = batch.stride[axis];
    int first = results[FIRST];
    int second = results[SECOND];
    int transport = results[TRANSPORT];
    double firstScale = 1 / (12 * batch.spacing);
    double secondScale = firstScale / batch.spacing;
    for (int c = 0; c < batch.chunks; c++) {
      int p = start[c];
      int q = c * LANES;
      DoubleVector centre = fromArray(SPECIES, u, p).mul(-2.0);
      DoubleVector above1 = fromArray(SPECIES, u, p + s);
      DoubleVector below1 = fromArray(SPECIES, u, p - s);
      DoubleVector above2 = fromArray(SPECIES, u, p + 2 * s);
      DoubleVector below2 = fromArray(SPECIES, u, p - 2 * s);
      // Taking 2u₀ from each sum makes every result exactly zero on a constant.
      DoubleVector s1 = above1.add(below1).add(centre);
      DoubleVector s2 = above2.add(below2).add(centre);
      DoubleVector a1 = above1.sub(below1);
      DoubleVector a2 = above2.sub(below2);
      if (first != UNUSED) {
        a1.mul(8.0).sub(a2).mul(firstScale).intoArray(rows, first + q);
      }
      if (second != UNUSED) {
        s1.mul(16.0).sub(s2).mul(secondScale).intoArray(rows, second + q);
      }
      if (transport != UNUSED) {
        DoubleVector above3 = fromArray(SPECIES, u, p + 3 * s);
        DoubleVector below3 = fromArray(SPECIES, u, p - 3 * s);
        DoubleVector minusSix = broadcast(SPECIES, -6.0);
        DoubleVector odd = a1.fma(broadcast(SPECIES, 21.0), a2.fma(minusSix, above3.sub(below3)));
        DoubleVector even =
            s1.fma(broadcast(SPECIES, 15.0), s2.fma(minusSix, above3.add(below3).add(centre)));
        DoubleVector sum = fromArray(SPECIES, rows, arguments[2] + q);
        sum = odd.fma(fromArray(SPECIES, rows, arguments[0] + q), sum);
        even.fma(fromArray(SPECIES, rows, arguments[1] + q), sum).intoArray(rows, transport + q);
      }
    }
  }

  @Override
  public int operations(int[] arguments, int[] results) {
    return 7
        + (results[FIRST] == UNUSED ? 0 : 3)
        + (results[SECOND] == UNUSED ? 0 : 3)
        + (results[TRANSPORT] == UNUSED ? 0 : 15);
  }
}
