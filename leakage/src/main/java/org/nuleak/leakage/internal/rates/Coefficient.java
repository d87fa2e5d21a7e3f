package org.nuleak.leakage.internal.rates;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;

/** The functions of ρ, T and Ye from which effective rates and grey opacities follow. */
public enum Coefficient {
  /** ζ by species, in 1/(cm MeV²). */
  OPACITY(SpeciesIndex.COUNT),
  /** The free rates by channel, with the neutrinos in weak equilibrium. */
  FREE_RATE(Channel.COUNT),
  /** The diffusive rates times χ², by channel. */
  DIFFUSIVE_RATE(Channel.COUNT),
  /** The free rates by channel, with η_ν = 0. */
  NON_DEGENERATE_RATE(Channel.COUNT),
  /** ⟨E²⟩ = τ/χ by channel, in MeV². */
  MEAN_SQUARED_ENERGY(Channel.COUNT),
  /** The absorption opacities by channel, in 1/cm. */
  ABSORPTION(Channel.COUNT),
  /** The part of ζ that is scattering. */
  SCATTERING(1),
  /** κ/⟨E⟩² of the captures for neutrinos from hotter matter, by channel. */
  HOTTER_ABSORPTION(Channel.ELECTRON_FLAVOUR);

  private final int rowCount;

  Coefficient(int rowCount) {
    this.rowCount = rowCount;
  }

  public int rowCount() {
    return rowCount;
  }
}
