package org.nuleak.leakage;

/**
 * One array for each species, for batch calls. It refers to the arrays and never copies them, so
 * threads may share it as long as they write to different entries.
 */
public final class SpeciesRows {
  private final double[] nue;
  private final double[] anue;
  private final double[] nux;

  /** Refers to the caller's arrays for ν_e, ν̄_e and ν_x. */
  public SpeciesRows(double[] nue, double[] anue, double[] nux) {
    this.nue = nue;
    this.anue = anue;
    this.nux = nux;
  }

  /** Returns new rows of zeros. */
  public static SpeciesRows ofLength(int length) {
    return new SpeciesRows(new double[length], new double[length], new double[length]);
  }

  /** Returns the array of electron neutrinos. */
  public double[] nue() {
    return nue;
  }

  /** Returns the array of electron antineutrinos. */
  public double[] anue() {
    return anue;
  }

  /** Returns the array of all heavy-lepton neutrinos together. */
  public double[] nux() {
    return nux;
  }

  /** Returns the array of one species. */
  public double[] of(Species species) {
    return switch (species) {
      case ELECTRON_NEUTRINO -> nue;
      case ELECTRON_ANTINEUTRINO -> anue;
      case HEAVY_LEPTON -> nux;
    };
  }

  /** Returns the three values at one index. */
  public SpeciesValues at(int index) {
    return new SpeciesValues(nue[index], anue[index], nux[index]);
  }
}
