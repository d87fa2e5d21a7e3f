package org.nuleak.core.internal.rows;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.nuleak.core.internal.rows.Lanes.COUNT;
import static org.nuleak.core.internal.rows.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * The exponential and the logarithm as polynomials. Unlike the Vector API's own, they give the same
 * bits interpreted and compiled, at any vector width.
 */
final class RowExponentials {
  private static final int MANTISSA_BITS = 52;
  private static final long BIAS = 1023;

  /** Adding this rounds to an integer, and leaves that integer in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** ln 2 in two parts, the first short enough for exact products with an exponent. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  private static final long ONE_BITS = Double.doubleToLongBits(1);
  private static final long ROOT_HALF_BITS = Double.doubleToLongBits(Math.sqrt(0.5));
  private static final int EXP_DEGREE = 13;
  private static final int ATANH_DEGREE = 21;

  private RowExponentials() {}

  /** With x = k ln 2 + r, exp x = 2^k exp r, and the Taylor series of exp r is short. */
  static void exp(double[] rows, int[] arguments, int[] results, int length) {
    for (int p = 0; p < length; p += COUNT) {
      DoubleVector x = fromArray(SPECIES, rows, arguments[0] + p).max(-708.0).min(709.0);
      DoubleVector rounded = x.mul(1 / (LN2_HIGH + LN2_LOW)).add(ROUNDER);
      DoubleVector k = rounded.sub(ROUNDER);
      DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
      DoubleVector series = DoubleVector.broadcast(SPECIES, 1.0);
      for (int n = EXP_DEGREE; n > 0; n--) {
        series = r.mul(1.0 / n).mul(series).add(1.0);
      }
      LongVector power = rounded.reinterpretAsLongs().add(BIAS).lanewise(LSHL, MANTISSA_BITS);
      series.mul(power.reinterpretAsDoubles()).intoArray(rows, results[0] + p);
    }
  }

  /** With x = 2^k m and m within √2 of one, ln x = k ln 2 + 2 artanh((m − 1)/(m + 1)). */
  static void log(double[] rows, int[] arguments, int[] results, int length) {
    for (int p = 0; p < length; p += COUNT) {
      LongVector bits = fromArray(SPECIES, rows, arguments[0] + p).reinterpretAsLongs();
      LongVector biased = bits.add(ONE_BITS - ROOT_HALF_BITS).lanewise(LSHR, MANTISSA_BITS);
      DoubleVector m =
          bits.sub(biased.sub(BIAS).lanewise(LSHL, MANTISSA_BITS)).reinterpretAsDoubles();
      DoubleVector k =
          biased.add(Double.doubleToLongBits(ROUNDER)).reinterpretAsDoubles().sub(ROUNDER + BIAS);
      DoubleVector f = m.sub(1.0);
      DoubleVector s = f.div(m.add(1.0));
      DoubleVector square = s.mul(s);
      DoubleVector tail = DoubleVector.zero(SPECIES);
      for (int n = ATANH_DEGREE; n > 1; n -= 2) {
        tail = tail.add(2.0 / n).mul(square);
      }
      // 2s = f − sf keeps the leading term exact.
      DoubleVector logM = f.sub(s.mul(f.sub(tail)));
      k.mul(LN2_LOW).add(logM).add(k.mul(LN2_HIGH)).intoArray(rows, results[0] + p);
    }
  }
}
