package org.nuleak.leakage.internal;

/** The position of each rate in the module's arrays: the number R or energy Q of one species. */
public final class Channel {
  public static final int COUNT = 2 * SpeciesIndex.COUNT;

  /** The channels of ν_e and ν̄_e, which come first. */
  public static final int ELECTRON_FLAVOUR = 4;

  private Channel() {}

  public static int number(int species) {
    return 2 * species;
  }

  public static int energy(int species) {
    return 2 * species + 1;
  }

  /** The k of the channel's density ∫ Eᵏ f dE: 2 for number and 3 for energy. */
  public static int power(int channel) {
    return 2 + channel % 2;
  }

  public static int species(int channel) {
    return channel / 2;
  }
}
