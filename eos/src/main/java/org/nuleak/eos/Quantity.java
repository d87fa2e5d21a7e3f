package org.nuleak.eos;

/** What an {@link EosTable} can hold at each node. */
public enum Quantity {
  /** P, code units. Every table has it. */
  PRESSURE("P"),
  /** ε, in c², for the table's baryon mass. Every table has it. */
  SPECIFIC_ENERGY("eps"),
  /** The square of the relativistic sound speed at fixed Ye, in c². Every table has it. */
  SOUND_SPEED_SQUARED("cs2"),
  /** Entropy, k_B per baryon. */
  ENTROPY("s"),
  /** μ_e in MeV, with the rest mass. */
  ELECTRON_POTENTIAL("mu_e"),
  /** μ_n in MeV, with the rest mass. */
  NEUTRON_POTENTIAL("mu_n"),
  /** μ_p in MeV, with the rest mass. */
  PROTON_POTENTIAL("mu_p"),
  /** The mass fraction of free neutrons. */
  NEUTRON_FRACTION("Xn"),
  /** The mass fraction of free protons. */
  PROTON_FRACTION("Xp"),
  /** The mass fraction of α particles. */
  ALPHA_FRACTION("Xa"),
  /** The mass fraction of heavy nuclei. */
  HEAVY_FRACTION("Xh"),
  /** The mean mass number of the heavy nuclei. */
  HEAVY_MASS_NUMBER("Abar"),
  /** The mean charge number of the heavy nuclei. */
  HEAVY_CHARGE_NUMBER("Zbar");

  private final String symbol;

  Quantity(String symbol) {
    this.symbol = symbol;
  }

  /** Returns the usual short name, as in column headers. */
  public String symbol() {
    return symbol;
  }
}
