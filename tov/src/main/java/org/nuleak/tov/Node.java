package org.nuleak.tov;

import org.nuleak.eos.BarotropeState;

/**
 * The matter and the geometry at one radius inside a star, in variables that are smooth functions
 * of the pseudo-enthalpy at the centre. The metric is −e^(2ν)dt² + e^(2λ)dr² + r²dΩ².
 *
 * @param radiusSquared r²
 * @param massOverCube m/r³
 */
record Node(BarotropeState matter, double radiusSquared, double massOverCube) {
  static final double FOUR_PI = 4 * Math.PI;

  /** Returns (m + 4πr³P)/r³. */
  double attraction() {
    return massOverCube + FOUR_PI * matter.pressure();
  }

  /** Returns e^(2λ) = 1/(1 − 2m/r). */
  double radialMetric() {
    return 1 / (1 - 2 * massOverCube * radiusSquared);
  }

  /** Returns r dν/dr = −r dH/dr, which is the TOV equation. */
  double lapseSlope() {
    return radiusSquared * attraction() * radialMetric();
  }

  /** Returns e + P. */
  double enthalpyDensity() {
    return matter.energyDensity() + matter.pressure();
  }

  /** Returns 4πr² e^(2λ), the factor of the matter terms in Einstein's equations. */
  double coupling() {
    return FOUR_PI * radiusSquared * radialMetric();
  }
}
