package org.nuleak.leakage;

import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * One array for each species, for batch calls. It refers to the arrays and never copies them, so
 * threads may share it as long as they write to different entries.
 */
public final class SpeciesRows {
  /** By {@link Species#index}. */
  final double[][] arrays;

  /** Refers to the caller's arrays for ν_e, ν̄_e and ν_x. */
  public SpeciesRows(double[] nue, double[] anue, double[] nux) {
    this(new double[][] {nue, anue, nux});
  }

  SpeciesRows(double[][] arrays) {
    this.arrays = arrays;
  }

  /** Returns new rows of zeros. */
  public static SpeciesRows ofLength(int length) {
    return new SpeciesRows(new double[length], new double[length], new double[length]);
  }

  /** Returns the array of electron neutrinos. */
  public double[] nue() {
    return arrays[SpeciesIndex.NUE];
  }

  /** Returns the array of electron antineutrinos. */
  public double[] anue() {
    return arrays[SpeciesIndex.ANUE];
  }

  /** Returns the array of all heavy-lepton neutrinos together. */
  public double[] nux() {
    return arrays[SpeciesIndex.NUX];
  }

  /** Returns the array of one species. */
  public double[] of(Species species) {
    return arrays[species.index];
  }

  /** Returns the three values at one index. */
  public SpeciesValues at(int index) {
    return new SpeciesValues(nue()[index], anue()[index], nux()[index]);
  }
}
