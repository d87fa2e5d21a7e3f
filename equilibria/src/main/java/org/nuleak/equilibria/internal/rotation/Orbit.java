package org.nuleak.equilibria.internal.rotation;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/**
 * The circular motion of the fluid at one point.
 *
 * @param speed U = k(Ω − ω), as an observer without angular momentum measures it
 * @param angularVelocity Ω
 * @param potential F − ln W, so that H + ν + potential is the same throughout the star
 */
public record Orbit(double speed, double angularVelocity, double potential) {
  private static final double FASTEST = 0.999;

  /** Returns the motion that a profile gives where k = Bϖ/N and the frame drag is ω. */
  static Orbit following(RotationProfile profile, double k, double omega) {
    double rigid = k * (profile.angularVelocity(0) - omega);
    UnivariateFunction excess = u -> u - k * (profile.angularVelocity(j(k, u)) - omega);
    boolean isRigid = rigid <= 0 || (rigid < FASTEST && excess.value(rigid) == 0);
    return at(profile, k, isRigid ? rigid : speedWhereZero(excess));
  }

  static Orbit at(RotationProfile profile, double k, double speed) {
    double j = j(k, speed);
    return new Orbit(
        speed, profile.angularVelocity(j), profile.integral(j) + Math.log1p(-speed * speed) / 2);
  }

  /** Returns j = kUW². */
  static double j(double k, double speed) {
    return k * speed / (1 - speed * speed);
  }

  /** Returns the root of a function of U that is negative at rest, or NaN if there is none. */
  static double speedWhereZero(UnivariateFunction function) {
    double low = 0;
    for (double high = 0.25; low < FASTEST; high = Math.min(FASTEST, high + 0.25)) {
      if (function.value(high) > 0) {
        try {
          return new BrentSolver(1e-15, 1e-30, 0).solve(1000, function, low, high);
        } catch (NoBracketingException | TooManyEvaluationsException e) {
          return Double.NaN;
        }
      }
      low = high;
    }
    return Double.NaN;
  }
}
