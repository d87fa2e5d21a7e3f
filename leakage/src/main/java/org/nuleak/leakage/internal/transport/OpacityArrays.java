package org.nuleak.leakage.internal.transport;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * The arrays of a host code that grey opacities read and write, in code units, with the {@link
 * Channel} as a first index. The public {@code OpacityRows} describes them.
 */
public final class OpacityArrays {
  public double[] density;
  public double[] temperature;
  public double[] electronFraction;
  public final double[] properTimeStep;

  /** n and J of the neutrinos that are there. */
  public final double[][] neutrinos;

  /** ξ by species. */
  public final double[][] fluxFactor;

  public final double[][] absorption;
  public final double[][] scattering;
  public final double[][] equilibrium;

  public OpacityArrays(int length) {
    density = new double[length];
    temperature = new double[length];
    electronFraction = new double[length];
    properTimeStep = new double[length];
    neutrinos = new double[Channel.COUNT][length];
    fluxFactor = new double[SpeciesIndex.COUNT][length];
    absorption = new double[Channel.COUNT][length];
    scattering = new double[Channel.COUNT][length];
    equilibrium = new double[Channel.COUNT][length];
  }
}
