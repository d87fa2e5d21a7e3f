package org.nuleak.tov.internal.perturbations;

import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.tov.internal.perturbations.EosDifferences.Change;
import org.nuleak.tov.internal.structure.Node;
import org.nuleak.tov.internal.structure.ProfilePoint;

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
 * <p>The first is the equation of Chandrasekhar (1964), ApJ 140, 417. The second follows from
 * baryon conservation and Euler's equation on the fixed metric, with Einstein's equations used to
 * eliminate ν''. In both the Lagrangian change of the density is Δρ/ρ = −(ξ/ζ) ζ'.
 *
 * @param frozen whether fluid elements keep their composition and phase
 */
public record Pulsation(Barotrope barotrope, Gravity gravity, boolean frozen) {
  public enum Gravity {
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
  public double displacementFactor(ProfilePoint point) {
    return gravity == Gravity.FIXED
        ? 1 / Math.sqrt(point.radialMetric())
        : point.geometry().lapse();
  }

  private double factor(Node node, double lapse) {
    double stretch = Math.sqrt(node.radialMetric());
    return gravity == Gravity.FIXED ? lapse / stretch : stretch * lapse * lapse * lapse;
  }

  private double soundSpeedSquared(BarotropeState matter) {
    if (!frozen) {
      return matter.soundSpeedSquared();
    }
    double felt =
        barotrope instanceof BetaEquilibrium slice
            ? adiabaticSlope(EosDifferences.onSlice(slice.eos(), matter), matter)
            : Double.NaN;
    return felt > 0 && Double.isFinite(felt) ? felt : matter.frozenSoundSpeedSquared();
  }

  /**
   * Returns dP/de at fixed Ye along dε = P dρ/ρ². On a table this is what an evolution feels, and
   * it differs from the tabulated sound speed by the error of interpolation.
   */
  private static double adiabaticSlope(EosDifferences differences, BarotropeState matter) {
    Change compress = differences.compression();
    Change heat = differences.heating();
    double strain = compress.density() / matter.density();
    double surplus = strain * matter.pressure() / matter.density() - compress.specificEnergy();
    return (compress.pressure() + heat.pressure() * surplus / heat.specificEnergy())
        / (strain * (matter.energyDensity() + matter.pressure()));
  }
}
