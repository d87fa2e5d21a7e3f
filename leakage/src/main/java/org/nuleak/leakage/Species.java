package org.nuleak.leakage;

/** The three neutrino species of the scheme. */
public enum Species {
  /** Electron neutrinos, ν_e. */
  ELECTRON_NEUTRINO("nue", 1),
  /** Electron antineutrinos, ν̄_e. */
  ELECTRON_ANTINEUTRINO("anue", 1),
  /** ν_x: the sum of all four muon and tau neutrinos and antineutrinos. Never multiply it by 4. */
  HEAVY_LEPTON("nux", 4);

  private final String label;
  private final int statisticalWeight;

  Species(String label, int statisticalWeight) {
    this.label = label;
    this.statisticalWeight = statisticalWeight;
  }

  /** Returns the name used in files: {@code nue}, {@code anue} or {@code nux}. */
  public String label() {
    return label;
  }

  /** Returns how many kinds of particle the species holds: 1, 1 or 4. */
  public int statisticalWeight() {
    return statisticalWeight;
  }
}
