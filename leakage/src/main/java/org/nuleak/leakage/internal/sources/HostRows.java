package org.nuleak.leakage.internal.sources;

import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * The arrays of a host code that the source terms read and write, in code units, with the species
 * as a first index. The public {@code LeakageRows} sets them and describes them.
 */
public final class HostRows {
  public double[] density;
  public double[] temperature;
  public double[] electronFraction;
  public double[][] opticalDepths;
  public double[] specificEnergy;
  public double[] properTimeStep;
  public double shieldingLength;

  public double[][] opacities;
  public double[][] numberLosses;
  public double[][] energyLosses;
  public double[] electronFractionRate;

  /** Creates rows of zeros. */
  public HostRows(int length) {
    density = new double[length];
    temperature = new double[length];
    electronFraction = new double[length];
    opticalDepths = new double[SpeciesIndex.COUNT][length];
    specificEnergy = new double[length];
    properTimeStep = new double[length];
    opacities = new double[SpeciesIndex.COUNT][length];
    numberLosses = new double[SpeciesIndex.COUNT][length];
    energyLosses = new double[SpeciesIndex.COUNT][length];
    electronFractionRate = new double[length];
  }
}
