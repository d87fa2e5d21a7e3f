package org.nuleak.tov.internal.structure;

import org.nuleak.eos.BarotropeState;

/** The matter, the metric and the enclosed masses at one radius of a star or outside it. */
public record ProfilePoint(
    BarotropeState matter, Geometry geometry, double enclosedMass, double enclosedBaryonMass) {
  /** The areal radius r, the isotropic radius r̄ = r/ψ², the lapse α and the factor ψ. */
  public record Geometry(double areal, double isotropic, double lapse, double conformalFactor) {}

  /** γ_rr = 1/(1 − 2m/r). */
  public double radialMetric() {
    return geometry.areal() > 0 ? 1 / (1 - 2 * enclosedMass / geometry.areal()) : 1;
  }
}
