package org.nuleak.core.internal.rows;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;
import static org.nuleak.core.internal.rows.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The {@link RowKernel} of x^(−1/3): a series about one, and the slow exact function elsewhere. */
final class InverseCubeRoot {
  /** Within this distance of one, the series is exact to rounding. */
  private static final double SERIES_RADIUS = 1e-3;

  private InverseCubeRoot() {}

  static void apply(double[] rows, int[] arguments, int[] results, int length) {
    if (series(rows, arguments[0], results[0], length)) {
      for (int p = 0; p < length; p++) {
        double x = rows[arguments[0] + p];
        if (Math.abs(x - 1) > SERIES_RADIUS) {
          rows[results[0] + p] = 1 / StrictMath.cbrt(x);
        }
      }
    }
  }

  /** Returns whether any point lies beyond the series' radius. */
  private static boolean series(double[] rows, int argument, int result, int length) {
    boolean far = false;
    for (int p = 0; p < length; p += WIDTH) {
      DoubleVector e = load(rows, argument + p).sub(1.0);
      DoubleVector tail = e.mul(35.0 / 243).sub(14.0 / 81).mul(e).add(2.0 / 9);
      tail.mul(e).sub(1.0 / 3).mul(e).add(1.0).intoArray(rows, result + p);
      far |= e.abs().compare(VectorOperators.GT, SERIES_RADIUS).anyTrue();
    }
    return far;
  }
}
