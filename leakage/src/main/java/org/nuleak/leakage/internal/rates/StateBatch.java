package org.nuleak.leakage.internal.rates;

/** A short list of states within the ranges of the EOS, in code units. For one thread. */
public final class StateBatch {
  public static final int CAPACITY = 128;

  public final double[] density = new double[CAPACITY];
  public final double[] temperature = new double[CAPACITY];
  public final double[] electronFraction = new double[CAPACITY];

  /** Where each state came from, and where its results go. */
  public final int[] origin = new int[CAPACITY];

  public int count;

  public void add(int from, double newDensity, double newTemperature, double ye) {
    origin[count] = from;
    density[count] = newDensity;
    temperature[count] = newTemperature;
    electronFraction[count++] = ye;
  }
}
