package org.nuleak.leakage.internal;

import org.nuleak.leakage.Species;

/** The position of each species in the module's arrays. */
public final class SpeciesIndex {
  public static final int COUNT = 3;
  public static final int NUE = 0;
  public static final int ANUE = 1;
  public static final int NUX = 2;

  private SpeciesIndex() {}

  public static int of(Species species) {
    return switch (species) {
      case ELECTRON_NEUTRINO -> NUE;
      case ELECTRON_ANTINEUTRINO -> ANUE;
      case HEAVY_LEPTON -> NUX;
    };
  }
}
