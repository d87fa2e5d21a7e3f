package org.nuleak.leakage.internal.rates;

import org.nuleak.leakage.internal.SpeciesIndex;

/** The spectra of ν_e, ν̄_e and ν_x, at the temperature of the matter. ν_x has η = 0. */
public record Neutrinos(Spectrum nue, Spectrum anue, Spectrum nux) {
  public Spectrum of(int species) {
    return switch (species) {
      case SpeciesIndex.NUE -> nue;
      case SpeciesIndex.ANUE -> anue;
      default -> nux;
    };
  }
}
