package org.nuleak.leakage.internal;

/** The position of each rate in the module's arrays: the number R or energy Q of one species. */
public final class Channel {
  public static final int COUNT = 2 * SpeciesIndex.COUNT;

  private Channel() {}

  public static int number(int species) {
    return 2 * species;
  }

  public static int energy(int species) {
    return 2 * species + 1;
  }

  public static int species(int channel) {
    return channel / 2;
  }
}
