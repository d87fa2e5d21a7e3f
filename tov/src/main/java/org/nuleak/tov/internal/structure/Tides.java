package org.nuleak.tov.internal.structure;

import static org.nuleak.tov.internal.structure.TovEquations.FOUR_PI;

/**
 * The static quadrupolar tide, after Hinderer (2008), ApJ 677, 1216, in the first-order form of
 * Postnikov, Prakash &amp; Lattimer (2010), PRD 82, 024016. The logarithmic derivative y of the
 * perturbation of g_tt obeys
 *
 * <pre>
 * r y' = −y² − F y − Q − 4πr²e^(2λ)(e + P)/cs².
 * </pre>
 *
 * <p>The term in 1/cs² makes y jump wherever the density does. What is integrated instead is Y = y
 * − 4πr³e/(m + 4πr³P). It is continuous across phase transitions and the surface, equals y outside,
 * and its equation has no sound speed.
 */
public final class Tides {
  private Tides() {}

  public static double loveNumber(Interior interior) {
    double y = interior.atSurface(2 - shift(interior.origin()), Tides::equation);
    return matchToExterior(2 * interior.mass() / interior.radius(), y);
  }

  /** r Y' = −Y² − (F + 2s) Y + s (r A'/A − s − F) − Q, for Y = y − s. */
  private static Riccati equation(Node node) {
    double s = shift(node);
    double f = coefficientF(node);
    return new Riccati(s * (activeMassSlope(node) - s - f) - coefficientQ(node), -2 * s - f, -1);
  }

  /** s = y − Y = 4πe/A, with A = (m + 4πr³P)/r³. */
  private static double shift(Node node) {
    return FOUR_PI * node.matter().energyDensity() / node.activeMassOverCube();
  }

  /** F = e^(2λ)[1 + 4πr²(P − e)]. */
  private static double coefficientF(Node node) {
    return node.radialMetric()
        + node.coupling() * (node.matter().pressure() - node.matter().energyDensity());
  }

  /** Q = e^(2λ)[4πr²(5e + 9P) − 6] − (2rν')². */
  private static double coefficientQ(Node node) {
    double matter = 5 * node.matter().energyDensity() + 9 * node.matter().pressure();
    double slope = node.lapseSlope();
    return node.coupling() * matter - 6 * node.radialMetric() - 4 * slope * slope;
  }

  /** r A'/A = [4πe − 4π(e + P) rν' − 3m/r³]/A. */
  private static double activeMassSlope(Node node) {
    double matter = node.matter().energyDensity() - node.enthalpyDensity() * node.lapseSlope();
    return (FOUR_PI * matter - 3 * node.massOverCube()) / node.activeMassOverCube();
  }

  /**
   * Returns k₂ from z = 2M/R and y. The usual closed form is a quotient whose terms cancel up to
   * z⁵, which ruins it for light stars. Here that is done by hand.
   */
  private static double matchToExterior(double z, double y) {
    double numerator = (1 - z) * (1 - z) * (2 - y + z * (y - 1));
    double polynomial = (6 - 2 * y + z * (5 * y - 8) - 3 * z * z * (y - 1)) / 4;
    return numerator / (20 * (polynomial - 3 * numerator * logarithmRemainder(z)));
  }

  /** −[ln(1 − z) + z + z²/2 + z³/3 + z⁴/4]/z⁵, by its series unless that is slow. */
  private static double logarithmRemainder(double z) {
    if (z > 0.9) {
      return -(Math.log1p(-z) + z * (1 + z * (0.5 + z * (1.0 / 3 + z / 4)))) / Math.pow(z, 5);
    }
    double sum = 0;
    double power = 1;
    for (int k = 5; power > 1e-17; k++) {
      sum += power / k;
      power *= z;
    }
    return sum;
  }
}
