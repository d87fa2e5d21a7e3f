package org.nuleak.core.internal.rows;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.nuleak.core.internal.rows.Lanes.COUNT;
import static org.nuleak.core.internal.rows.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Algebraic functions of rows, each a {@link RowKernel}. */
final class RowFunctions {
  /** Within this distance of one, the series of x^(−1/3) is exact to rounding. */
  private static final double SERIES_RADIUS = 1e-3;

  private RowFunctions() {}

  static void reciprocal(double[] rows, int[] arguments, int[] results, int length) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    for (int p = 0; p < length; p += COUNT) {
      one.div(fromArray(SPECIES, rows, arguments[0] + p)).intoArray(rows, results[0] + p);
    }
  }

  static void abs(double[] rows, int[] arguments, int[] results, int length) {
    for (int p = 0; p < length; p += COUNT) {
      fromArray(SPECIES, rows, arguments[0] + p).abs().intoArray(rows, results[0] + p);
    }
  }

  static void min(double[] rows, int[] arguments, int[] results, int length) {
    for (int p = 0; p < length; p += COUNT) {
      DoubleVector other = fromArray(SPECIES, rows, arguments[1] + p);
      fromArray(SPECIES, rows, arguments[0] + p).min(other).intoArray(rows, results[0] + p);
    }
  }

  static void inverseCubeRoot(double[] rows, int[] arguments, int[] results, int length) {
    for (int p = 0; p < length; p += COUNT) {
      DoubleVector e = fromArray(SPECIES, rows, arguments[0] + p).sub(1.0);
      DoubleVector tail = e.mul(35.0 / 243).sub(14.0 / 81).mul(e).add(2.0 / 9);
      tail.mul(e).sub(1.0 / 3).mul(e).add(1.0).intoArray(rows, results[0] + p);
      if (e.abs().compare(VectorOperators.GT, SERIES_RADIUS).anyTrue()) {
        inverseCubeRootFarFromOne(rows, arguments[0] + p, results[0] + p);
      }
    }
  }

  private static void inverseCubeRootFarFromOne(double[] rows, int argument, int result) {
    for (int lane = 0; lane < COUNT; lane++) {
      double x = rows[argument + lane];
      if (Math.abs(x - 1) > SERIES_RADIUS) {
        rows[result + lane] = 1 / StrictMath.cbrt(x);
      }
    }
  }
}
