package org.nuleak.leakage;

import org.nuleak.leakage.internal.SpeciesIndex;

/** The three neutrino species of the scheme. */
public enum Species {
  /** Electron neutrinos, ν_e. */
  ELECTRON_NEUTRINO("nue", SpeciesIndex.NUE),
  /** Electron antineutrinos, ν̄_e. */
  ELECTRON_ANTINEUTRINO("anue", SpeciesIndex.ANUE),
  /** ν_x: the sum of all four muon and tau neutrinos and antineutrinos. Never multiply it by 4. */
  HEAVY_LEPTON("nux", SpeciesIndex.NUX);

  private final String label;

  /** The position in the module's arrays. */
  final int index;

  Species(String label, int index) {
    this.label = label;
    this.index = index;
  }

  /** Returns the name used in files: {@code nue}, {@code anue} or {@code nux}. */
  public String label() {
    return label;
  }

  /** Returns how many kinds of particle the species holds: 1, 1 or 4. */
  public int statisticalWeight() {
    return SpeciesIndex.statisticalWeight(index);
  }
}
