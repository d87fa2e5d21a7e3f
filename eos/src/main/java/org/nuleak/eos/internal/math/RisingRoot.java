package org.nuleak.eos.internal.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.nuleak.core.ComputationException;

/** The root of a function that rises through zero, for work outside hot loops. */
public final class RisingRoot {
  private static final int MAX_EVALUATIONS = 5000;

  private RisingRoot() {}

  /**
   * Returns the root, by Brent's method, or exactly the end of the interval beyond which it lies.
   *
   * @throws ComputationException if the function is not a number, or the method does not settle
   */
  public static double find(DoubleUnaryOperator function, double min, double max) {
    double low = min;
    if (!(function.applyAsDouble(low) < 0)) {
      return low;
    }
    double high = Double.isInfinite(max) ? 2 * Math.max(low, 0) + 1 : max;
    while (function.applyAsDouble(high) <= 0) {
      if (high >= max || high > Double.MAX_VALUE / 16) {
        return high;
      }
      low = high;
      high *= 16;
    }
    try {
      return new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
          .solve(MAX_EVALUATIONS, function::applyAsDouble, low, high);
    } catch (MathIllegalArgumentException | TooManyEvaluationsException e) {
      throw new ComputationException(
          ("the equation of state has no root between " + low + " and " + high)
              + ": its values there are not finite, or jump at random");
    }
  }
}
