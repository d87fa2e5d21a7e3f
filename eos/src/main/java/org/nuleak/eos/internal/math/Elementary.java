package org.nuleak.eos.internal.math;

/**
 * A logarithm and an exponential for hot loops: a small table and a short series, with no branches
 * and no special cases. They use plain arithmetic alone, so every JVM gives the same bits.
 */
public final class Elementary {
  private static final int BITS = 8;
  private static final int SIZE = 1 << BITS;
  private static final int MANTISSA_BITS = 52;
  private static final int SHIFT = MANTISSA_BITS - BITS;
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** ln 2 in two parts, of which the first is short enough for exact products with integers. */
  private static final double LN2_HIGH = 0x1.62e42fep-1;

  private static final double LN2_LOW = 0x1.f473de6af278fp-30;
  private static final double LN2 = LN2_HIGH + LN2_LOW;

  /** Adding this rounds to an integer, which is then found in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  private static final double[] RECIPROCALS = new double[SIZE];
  private static final double[] LOGARITHMS = new double[SIZE];
  private static final long[] POWERS = new long[SIZE];

  static {
    for (int i = 0; i < SIZE; i++) {
      double fraction = (double) i / SIZE;
      RECIPROCALS[i] = 1 / (1 + fraction);
      LOGARITHMS[i] = 0 - StrictMath.log(RECIPROCALS[i]);
      POWERS[i] = Double.doubleToRawLongBits(StrictMath.pow(2, fraction)) - ((long) i << SHIFT);
    }
  }

  private Elementary() {}

  /** Returns ln x for a positive, normal, finite x, with an error below 5e-16 max(1, |ln x|). */
  public static double log(double x) {
    // x = 2^exponent c (1 + r), where c is the mantissa rounded to BITS bits.
    long bits = Double.doubleToRawLongBits(x);
    long rounded = (bits - ONE + (1L << (SHIFT - 1))) >> SHIFT;
    long exponent = rounded >> BITS;
    int index = (int) rounded & (SIZE - 1);
    double mantissa = Double.longBitsToDouble(bits - (exponent << MANTISSA_BITS));
    double r = mantissa * RECIPROCALS[index] - 1;
    double r2 = r * r;
    double series = r + r2 * ((r * (1.0 / 3) - 0.5) + r2 * (r * 0.2 - 0.25));
    // A cast from an integer would make each call wait for the last, through its register.
    double power = Double.longBitsToDouble(ROUNDER_BITS + exponent) - ROUNDER;
    return (power * LN2 + LOGARITHMS[index]) + series;
  }

  /** Returns e^x for |x| &lt; 708, with a relative error below 4e-16. */
  public static double exp(double x) {
    // x = (n / SIZE) ln 2 + r, with an integer n.
    double shifted = x * (SIZE / LN2) + ROUNDER;
    long bits = Double.doubleToRawLongBits(shifted);
    double n = shifted - ROUNDER;
    double r = (x - n * (LN2_HIGH / SIZE)) - n * (LN2_LOW / SIZE);
    double scale = Double.longBitsToDouble(POWERS[(int) bits & (SIZE - 1)] + (bits << SHIFT));
    double r2 = r * r;
    return scale + scale * (r + r2 * ((0.5 + r * (1.0 / 6)) + r2 * (1.0 / 24)));
  }
}
