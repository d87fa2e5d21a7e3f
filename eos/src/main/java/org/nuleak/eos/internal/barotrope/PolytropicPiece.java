package org.nuleak.eos.internal.barotrope;

import org.nuleak.eos.BarotropeState;

/**
 * P = Kρ^Γ and ε = ε₀ + Kρ^(Γ−1)/(Γ − 1), which obey the first law, so that H = ln h. ε₀ is the a_i
 * of Read, Lackey, Owen and Friedman (2009, Phys. Rev. D 79, 124032, eq. 3).
 *
 * @param constant K
 * @param gamma Γ, not 1
 * @param energyOffset ε₀
 */
public record PolytropicPiece(double constant, double gamma, double energyOffset) {
  public BarotropeState atDensity(double density) {
    double ratio = constant * power(density, gamma - 1);
    return state(density, ratio, Math.log1p(energyOffset + gamma / (gamma - 1) * ratio));
  }

  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    double ratio = (Math.expm1(pseudoEnthalpy) - energyOffset) * (gamma - 1) / gamma;
    return state(power(ratio / constant, 1 / (gamma - 1)), ratio, pseudoEnthalpy);
  }

  /** Returns the piece of another Γ that continues P and ε from the given density on. */
  public PolytropicPiece continuedAt(double density, double nextGamma) {
    double ratio = constant * power(density, gamma - 1);
    return new PolytropicPiece(
        ratio / power(density, nextGamma - 1), nextGamma, energy(ratio) - ratio / (nextGamma - 1));
  }

  /** The ratio is P/ρ. */
  private BarotropeState state(double density, double ratio, double pseudoEnthalpy) {
    double energy = energy(ratio);
    double soundSpeedSquared = soundSpeedSquared(ratio);
    return BarotropeState.at(density)
        .pressure(density * ratio)
        .specificEnergy(energy)
        .pseudoEnthalpy(pseudoEnthalpy)
        .soundSpeedSquared(soundSpeedSquared)
        .build();
  }

  public void fill(double density, ColdCurve.Point point) {
    double ratio = constant * power(density, gamma - 1);
    point.pressure = density * ratio;
    point.specificEnergy = energy(ratio);
    point.soundSpeedSquared = soundSpeedSquared(ratio);
  }

  private double energy(double ratio) {
    return energyOffset + ratio / (gamma - 1);
  }

  private double soundSpeedSquared(double ratio) {
    return gamma * ratio / (1 + energy(ratio) + ratio);
  }

  private static double power(double base, double exponent) {
    return exponent == 1 ? base : Math.pow(base, exponent);
  }
}
