package org.nuleak.leakage.internal;

/** The position of each species in the module's arrays. */
public final class SpeciesIndex {
  public static final int COUNT = 3;
  public static final int NUE = 0;
  public static final int ANUE = 1;
  public static final int NUX = 2;

  private SpeciesIndex() {}

  /** g, the kinds of particle in a species: ν_x is the μ and τ neutrinos and antineutrinos. */
  public static int statisticalWeight(int species) {
    return species == NUX ? 4 : 1;
  }
}
