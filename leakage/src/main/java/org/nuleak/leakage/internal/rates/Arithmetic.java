package org.nuleak.leakage.internal.rates;

import org.nuleak.eos.internal.math.Elementary;

/** The functions that the rate formulas share. */
public final class Arithmetic {
  /** Exponents stop here, near 1e±282, so that ratios of vanishing moments stay exact. */
  private static final double LARGEST_EXPONENT = 650;

  private Arithmetic() {}

  public static double square(double x) {
    return x * x;
  }

  /** xᵖ for a positive x, with the same bits on every JVM. */
  public static double power(double x, double p) {
    return boundedExp(p * Elementary.log(x));
  }

  /** exp(x), which neither overflows nor underflows. */
  public static double boundedExp(double x) {
    if (Math.abs(x) < LARGEST_EXPONENT) {
      return Elementary.exp(x);
    }
    return Elementary.exp(Math.copySign(LARGEST_EXPONENT, x));
  }

  /** Writes exp(−x). Exponentials get a loop of their own, so that the others are vectorised. */
  public static void expOfMinus(double[] x, double[] result, int count) {
    for (int s = 0; s < count; s++) {
      result[s] = boundedExp(-x[s]);
    }
  }
}
