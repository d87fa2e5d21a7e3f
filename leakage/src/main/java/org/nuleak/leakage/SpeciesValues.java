package org.nuleak.leakage;

/**
 * One number for each species, in the unit that the method taking or giving it states. Immutable
 * and thread-safe.
 *
 * @param nue the value for electron neutrinos
 * @param anue the value for electron antineutrinos
 * @param nux the value for all heavy-lepton neutrinos together
 */
public record SpeciesValues(double nue, double anue, double nux) {
  /** Zero for all species: as optical depths, transparent matter. */
  public static final SpeciesValues ZERO = new SpeciesValues(0, 0, 0);

  /** Returns the value for one species. */
  public double of(Species species) {
    return switch (species) {
      case ELECTRON_NEUTRINO -> nue;
      case ELECTRON_ANTINEUTRINO -> anue;
      case HEAVY_LEPTON -> nux;
    };
  }

  /** Returns the sum over the species. */
  public double sum() {
    return nue + anue + nux;
  }
}
