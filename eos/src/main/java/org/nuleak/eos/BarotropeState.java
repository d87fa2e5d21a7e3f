package org.nuleak.eos;

/**
 * A point on a {@link Barotrope}, in code units. Immutable.
 *
 * @param density the rest-mass density ρ
 * @param pressure the pressure P
 * @param specificEnergy the specific internal energy ε
 * @param pseudoEnthalpy H = ∫ dP/(e + P), from the barotrope's least density
 * @param soundSpeedSquared dP/de along the barotrope, which a table may let exceed 1
 * @param frozenSoundSpeedSquared dP/de at fixed entropy and Ye where that is known, and otherwise
 *     the same as {@code soundSpeedSquared}
 * @param temperature in MeV; 0 for cold matter
 * @param electronFraction Ye, or NaN if it is not known
 */
public record BarotropeState(
    double density,
    double pressure,
    double specificEnergy,
    double pseudoEnthalpy,
    double soundSpeedSquared,
    double frozenSoundSpeedSquared,
    double temperature,
    double electronFraction) {
  /** Returns the total energy density e = ρ(1 + ε). */
  public double energyDensity() {
    return density * (1 + specificEnergy);
  }
}
