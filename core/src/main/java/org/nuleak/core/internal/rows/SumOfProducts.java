package org.nuleak.core.internal.rows;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The loop that does all tensor algebra: Σ cₙ aₙ bₙ, with the arguments a₀, b₀, a₁, b₁, … */
final class SumOfProducts implements RowKernel {
  /** Vectors summed side by side, which hides latency and shares the cost of a term's set-up. */
  static final int VECTORS = 8;

  private static final VectorSpecies<Double> S = Lanes.SPECIES;
  private static final int L = Lanes.WIDTH;

  final double[] coefficients;

  SumOfProducts(double[] coefficients) {
    this.coefficients = coefficients;
  }

  @Override
  public void apply(double[] rows, int[] factors, int[] results, int length) {
    for (int p = 0; p < length; p += VECTORS * L) {
      sum(rows, factors, results[0], p);
    }
  }

  /** Touching the two ends of a row first lets the compiler drop the bounds checks between. */
  private void sum(double[] r, int[] factors, int result, int p) {
    // Adding to −0 changes no bit of the first term.
    DoubleVector s0 = DoubleVector.broadcast(S, -0.0);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    DoubleVector s4 = s0;
    DoubleVector s5 = s0;
    DoubleVector s6 = s0;
    DoubleVector s7 = s0;
    for (int n = 0; n < coefficients.length; n++) {
      DoubleVector c = DoubleVector.broadcast(S, coefficients[n]);
      int a = factors[2 * n] + p;
      int b = factors[2 * n + 1] + p;
      s0 = fromArray(S, r, a).mul(c).fma(fromArray(S, r, b), s0);
      s7 = fromArray(S, r, a + 7 * L).mul(c).fma(fromArray(S, r, b + 7 * L), s7);
      s1 = fromArray(S, r, a + L).mul(c).fma(fromArray(S, r, b + L), s1);
      s2 = fromArray(S, r, a + 2 * L).mul(c).fma(fromArray(S, r, b + 2 * L), s2);
      s3 = fromArray(S, r, a + 3 * L).mul(c).fma(fromArray(S, r, b + 3 * L), s3);
      s4 = fromArray(S, r, a + 4 * L).mul(c).fma(fromArray(S, r, b + 4 * L), s4);
      s5 = fromArray(S, r, a + 5 * L).mul(c).fma(fromArray(S, r, b + 5 * L), s5);
      s6 = fromArray(S, r, a + 6 * L).mul(c).fma(fromArray(S, r, b + 6 * L), s6);
    }
    int out = result + p;
    s0.intoArray(r, out);
    s7.intoArray(r, out + 7 * L);
    s1.intoArray(r, out + L);
    s2.intoArray(r, out + 2 * L);
    s3.intoArray(r, out + 3 * L);
    s4.intoArray(r, out + 4 * L);
    s5.intoArray(r, out + 5 * L);
    s6.intoArray(r, out + 6 * L);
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
