package org.nuleak.core.internal.rows;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.nuleak.core.internal.rows.Lanes.COUNT;
import static org.nuleak.core.internal.rows.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The loop that does all tensor algebra: Σ cₙ aₙ bₙ, with the arguments a₀, b₀, a₁, b₁, … */
final class SumOfProducts implements RowKernel {
  /** Vectors summed side by side, which hides the latency of the multiply-adds. */
  static final int VECTORS = 4;

  private final double[] coefficients;

  SumOfProducts(double[] coefficients) {
    this.coefficients = coefficients;
  }

  @Override
  public void apply(double[] rows, int[] factors, int[] results, int length) {
    for (int p = 0; p < length; p += VECTORS * COUNT) {
      sum(rows, factors, results[0], p);
    }
  }

  private void sum(double[] rows, int[] factors, int result, int p) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int n = 0; n < coefficients.length; n++) {
      DoubleVector c = DoubleVector.broadcast(SPECIES, coefficients[n]);
      int a = factors[2 * n] + p;
      int b = factors[2 * n + 1] + p;
      s0 = fromArray(SPECIES, rows, a).mul(c).fma(fromArray(SPECIES, rows, b), s0);
      s1 = fromArray(SPECIES, rows, a + COUNT).mul(c).fma(fromArray(SPECIES, rows, b + COUNT), s1);
      s2 =
          fromArray(SPECIES, rows, a + 2 * COUNT)
              .mul(c)
              .fma(fromArray(SPECIES, rows, b + 2 * COUNT), s2);
      s3 =
          fromArray(SPECIES, rows, a + 3 * COUNT)
              .mul(c)
              .fma(fromArray(SPECIES, rows, b + 3 * COUNT), s3);
    }
    s0.intoArray(rows, result + p);
    s1.intoArray(rows, result + p + COUNT);
    s2.intoArray(rows, result + p + 2 * COUNT);
    s3.intoArray(rows, result + p + 3 * COUNT);
  }

  /** Counts the operations that the formula needs: none for a factor or coefficient of ±1. */
  @Override
  public int operations(int[] factors, int[] results) {
    int count = coefficients.length - 1;
    for (int n = 0; n < coefficients.length; n++) {
      count += Math.abs(coefficients[n]) == 1 ? 0 : 1;
      count += factors[2 * n + 1] == RowCompiler.ONE ? 0 : 1;
    }
    return count;
  }
}
