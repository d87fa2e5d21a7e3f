package org.nuleak.eos.internal.barotrope;

import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.internal.math.Elementary;

/**
 * Matter with P = P₀ + cs²(e − e₀), the constant-sound-speed form of Alford, Han and Prakash (2013,
 * Phys. Rev. D 88, 083013). The first law, d ln ρ = de/(e + P), gives
 *
 * <pre>
 * e + P = (e₀ + P₀)(ρ/ρ₀)^(1 + cs²),     H = H₀ + cs² ln(ρ/ρ₀).
 * </pre>
 *
 * @param start the state with the index 0, whose T and Ye are kept
 */
public record ConstantSoundSpeedPiece(BarotropeState start, double soundSpeedSquared)
    implements BarotropePiece {
  @Override
  public BarotropeState atDensity(double density) {
    double gain = soundSpeedSquared * compression(density);
    return state(density, start.pseudoEnthalpy() + gain);
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    double compression = (pseudoEnthalpy - start.pseudoEnthalpy()) / soundSpeedSquared;
    return state(start.density() * StrictMath.exp(compression), pseudoEnthalpy);
  }

  @Override
  public void fill(double density, Point point) {
    double exponent = 1 + soundSpeedSquared;
    double energyRise =
        startEnthalpyDensity() * Math.expm1(exponent * compression(density)) / exponent;
    point.pressure = start.pressure() + soundSpeedSquared * energyRise;
    point.specificEnergy = (start.energyDensity() + energyRise) / density - 1;
    point.soundSpeedSquared = soundSpeedSquared;
  }

  /** Returns P at an energy density. */
  double pressureAt(double energyDensity) {
    return start.pressure() + soundSpeedSquared * (energyDensity - start.energyDensity());
  }

  /** Returns ρ at an energy density. */
  double densityAt(double energyDensity) {
    double ratio = (energyDensity + pressureAt(energyDensity)) / startEnthalpyDensity();
    return start.density() * StrictMath.pow(ratio, 1 / (1 + soundSpeedSquared));
  }

  private double startEnthalpyDensity() {
    return start.energyDensity() + start.pressure();
  }

  /** Returns ln(ρ/ρ₀). */
  private double compression(double density) {
    return Elementary.log(density / start.density());
  }

  private BarotropeState state(double density, double pseudoEnthalpy) {
    Point point = new Point();
    fill(density, point);
    return BarotropeState.at(density)
        .pressure(point.pressure)
        .specificEnergy(point.specificEnergy)
        .pseudoEnthalpy(pseudoEnthalpy)
        .soundSpeedSquared(soundSpeedSquared)
        .temperature(start.temperature())
        .electronFraction(start.electronFraction())
        .build();
  }
}
