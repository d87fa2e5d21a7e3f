package org.nuleak.tov;

import static org.nuleak.tov.Node.FOUR_PI;

/**
 * The static quadrupolar tide. The logarithmic derivative y of the perturbation of g_tt obeys
 *
 * <pre>
 * r y' = −y² − F y − Q − 4πr²e^(2λ)(e + P)/cs²,
 * F = e^(2λ)[1 + 4πr²(P − e)],     Q = e^(2λ)[4πr²(5e + 9P) − 6] − (2rν')².
 * </pre>
 *
 * <p>The term in 1/cs² makes y jump wherever the density does. What is integrated instead is Y = y
 * − 4πr³e/(m + 4πr³P). It is continuous across phase transitions and the surface, equals y outside,
 * and its equation has no sound speed.
 */
final class Tides {
  private Tides() {}

  static double loveNumber(Interior interior) {
    double y = interior.atSurface(2 - shift(interior.origin()), Tides::equation);
    return matchToExterior(2 * interior.mass() / interior.radius(), y);
  }

  /** Returns y − Y. */
  private static double shift(Node node) {
    return FOUR_PI * node.matter().energyDensity() / node.attraction();
  }

  private static Riccati equation(Node node) {
    double energy = node.matter().energyDensity();
    double pressure = node.matter().pressure();
    double slope = node.lapseSlope();
    double f = node.radialMetric() + node.coupling() * (pressure - energy);
    double q =
        node.coupling() * (5 * energy + 9 * pressure) - 6 * node.radialMetric() - 4 * slope * slope;
    double shift = shift(node);
    double attractionSlope =
        (FOUR_PI * (energy - node.enthalpyDensity() * slope) - 3 * node.massOverCube())
            / node.attraction();
    return new Riccati(shift * (attractionSlope - shift - f) - q, -2 * shift - f, -1);
  }

  /**
   * Returns k₂ from z = 2M/R and y. The usual closed form is a quotient whose terms cancel up to
   * z⁵, which ruins it for light stars. Here that is done by hand, with ln(1 − z) = −z − z²/2 −
   * z³/3 − z⁴/4 − z⁵·remainder.
   */
  private static double matchToExterior(double z, double y) {
    double remainder = 0;
    double power = 1;
    for (int k = 5; power > 1e-17; k++) {
      remainder += power / k;
      power *= z;
    }
    double numerator = (1 - z) * (1 - z) * (2 - y + z * (y - 1));
    double polynomial = (6 - 2 * y + z * (5 * y - 8) - 3 * z * z * (y - 1)) / 4;
    return numerator / (20 * (polynomial - 3 * numerator * remainder));
  }
}
