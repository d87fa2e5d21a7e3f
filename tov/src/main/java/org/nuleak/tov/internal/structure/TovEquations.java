package org.nuleak.tov.internal.structure;

/**
 * The Tolman-Oppenheimer-Volkoff equations with the pseudo-enthalpy H = ∫ dP/(e + P) as the
 * independent variable, after Lindblom (1992), ApJ 398, 569:
 *
 * <pre>
 * dr/dH = −r(r − 2m)/(m + 4πr³P),      dm/dH = 4πr²e dr/dH.
 * </pre>
 *
 * <p>The unknowns here are x = r² and q = m/r³, which unlike r and m are smooth functions of H at
 * the centre. A rate is a derivative by a coordinate t along which H falls, with {@code fall} =
 * −dH/dt. Each equation is linear in its own unknown, so an implicit step has a closed form.
 */
final class TovEquations {
  static final double FOUR_PI = 4 * Math.PI;

  private TovEquations() {}

  /** q = 4πe/3 at r = 0. */
  static double centralMassOverCube(double energyDensity) {
    return FOUR_PI / 3 * energyDensity;
  }

  /** (m + 4πr³P)/r³ = q + 4πP. */
  static double activeMassOverCube(double q, double pressure) {
    return q + FOUR_PI * pressure;
  }

  /** e^(−2λ) = 1 − 2m/r = 1 − 2qx. */
  static double inverseRadialMetric(double x, double q) {
    return 1 - 2 * q * x;
  }

  /** Hydrostatic balance: −dx/dH = 2(1 − 2qx)/(q + 4πP). */
  static double radiusSquaredRate(double x, double q, double pressure, double fall) {
    return flatSpaceRate(q, pressure, fall) * inverseRadialMetric(x, q);
  }

  /** d(ln r)/dt = (dx/dt)/2x. */
  static double logRadiusRate(double x, double radiusSquaredRate) {
    return radiusSquaredRate / (2 * x);
  }

  /** The enclosed mass: dq/d(ln r) = 4πe − 3q. */
  static double massOverCubeSlope(double q, double energyDensity) {
    return FOUR_PI * energyDensity - 3 * q;
  }

  /** Solves x = known + weight · dx/dt for x. */
  static double implicitRadiusSquared(
      double known, double weight, double q, double pressure, double fall) {
    double rate = flatSpaceRate(q, pressure, fall);
    return (known + weight * rate) / (1 + 2 * weight * rate * q);
  }

  /** Solves q = known + weight · dq/dt for q. */
  static double implicitMassOverCube(
      double known, double weight, double energyDensity, double logRadiusRate) {
    return (known + weight * logRadiusRate * (FOUR_PI * energyDensity))
        / (1 + 3 * weight * logRadiusRate);
  }

  /** dx/dt without the factor 1 − 2qx. */
  private static double flatSpaceRate(double q, double pressure, double fall) {
    return 2 * fall / activeMassOverCube(q, pressure);
  }
}
