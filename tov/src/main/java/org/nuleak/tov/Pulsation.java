package org.nuleak.tov;

import org.nuleak.eos.BarotropeState;

/**
 * The equation of radial pulsation, (Π ζ')' + (Q + ω²W) ζ = 0. For the displacement ξ, w = e + P
 * and a factor g:
 *
 * <pre>
 * Π = g w cs²/r²,     W = g w e^(2λ−2ν)/r²,     Q = g w [ν'² + 4ν'/r − 8πe^(2λ)P − c]/r².
 *
 * full GR:   ζ = r²e^(−ν) ξ,   g = e^(λ+3ν),   c = 0
 * Cowling:   ζ = r²e^λ ξ,      g = e^(ν−λ),    c = 4πe^(2λ)w
 * </pre>
 *
 * <p>The first is Chandrasekhar's equation. The second follows from baryon conservation and Euler's
 * equation on the fixed metric, with Einstein's equations used to eliminate ν''. In both the
 * Lagrangian change of the density is Δρ/ρ = −(ξ/ζ) ζ'.
 *
 * @param frozen whether fluid elements keep their composition and phase
 */
record Pulsation(Gravity gravity, boolean frozen) {
  enum Gravity {
    FIXED,
    PERTURBED
  }

  /**
   * The coefficients at one radius.
   *
   * @param compliance 1/Π
   * @param inertia W
   * @param drive Q
   */
  record Coefficients(double compliance, double inertia, double drive) {}

  Coefficients at(Node node, double lapse) {
    double enthalpy = node.enthalpyDensity();
    double common = factor(node, lapse) * enthalpy / node.radiusSquared();
    double slope = node.lapseSlope();
    double matter = 2 * node.matter().pressure() + (gravity == Gravity.FIXED ? enthalpy : 0);
    return new Coefficients(
        1 / (common * soundSpeedSquared(node.matter())),
        common * node.radialMetric() / (lapse * lapse),
        common * (slope * (slope + 4) - node.coupling() * matter) / node.radiusSquared());
  }

  /**
   * Returns ∫dr/Π across a density jump. Matter that changes phase at once has cs² = 0 there, and
   * dr/cs² = de/(w ν') gives a finite integral.
   */
  double jumpCompliance(Node denseSide, BarotropeState lightSide, double lapse) {
    if (frozen) {
      return 0;
    }
    double lightEnthalpy = lightSide.energyDensity() + lightSide.pressure();
    return Math.pow(denseSide.radiusSquared(), 1.5)
        * (1 / lightEnthalpy - 1 / denseSide.enthalpyDensity())
        / (factor(denseSide, lapse) * denseSide.lapseSlope());
  }

  /** Returns r²ξ/ζ. */
  double displacementFactor(StarPoint point) {
    return gravity == Gravity.FIXED ? 1 / Math.sqrt(point.radialMetric()) : point.lapse();
  }

  private double factor(Node node, double lapse) {
    double stretch = Math.sqrt(node.radialMetric());
    return gravity == Gravity.FIXED ? lapse / stretch : stretch * lapse * lapse * lapse;
  }

  private double soundSpeedSquared(BarotropeState matter) {
    return frozen ? matter.frozenSoundSpeedSquared() : matter.soundSpeedSquared();
  }
}
