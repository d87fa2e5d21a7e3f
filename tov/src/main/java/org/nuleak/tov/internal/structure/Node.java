package org.nuleak.tov.internal.structure;

import static org.nuleak.tov.internal.structure.TovEquations.FOUR_PI;

import org.nuleak.eos.BarotropeState;

/**
 * The matter and the geometry at one radius inside a star, in variables that are smooth functions
 * of the pseudo-enthalpy at the centre. The metric is −e^(2ν)dt² + e^(2λ)dr² + r²dΩ².
 *
 * @param radiusSquared r²
 * @param massOverCube m/r³
 */
public record Node(BarotropeState matter, double radiusSquared, double massOverCube) {
  /** Returns (m + 4πr³P)/r³. */
  double activeMassOverCube() {
    return TovEquations.activeMassOverCube(massOverCube, matter.pressure());
  }

  /** Returns e^(2λ) = 1/(1 − 2m/r). */
  public double radialMetric() {
    return 1 / TovEquations.inverseRadialMetric(radiusSquared, massOverCube);
  }

  /** Returns r dν/dr = −r dH/dr = (m + 4πr³P)/(r − 2m). */
  public double lapseSlope() {
    return radiusSquared * activeMassOverCube() * radialMetric();
  }

  /** Returns e + P. */
  public double enthalpyDensity() {
    return matter.energyDensity() + matter.pressure();
  }

  /** Returns 4πr² e^(2λ), the factor of the matter terms in Einstein's equations. */
  public double coupling() {
    return FOUR_PI * radiusSquared * radialMetric();
  }
}
