package org.nuleak.leakage.internal.rates;

import org.nuleak.leakage.internal.Channel;

/**
 * The rates or the opacities of each process, by {@link Channel}. A row that no reaction writes
 * stays 0. For one thread.
 */
public final class ByProcess {
  public final double[][] capture;
  public final double[][] pair;
  public final double[][] plasmon;
  public final double[][] bremsstrahlung;

  public ByProcess(Medium medium) {
    capture = new double[Channel.COUNT][medium.capacity()];
    pair = new double[Channel.COUNT][medium.capacity()];
    plasmon = new double[Channel.COUNT][medium.capacity()];
    bremsstrahlung = new double[Channel.COUNT][medium.capacity()];
  }

  /** Writes the sums over the processes, by channel. */
  public void sum(double[][] totals, int count) {
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      double[] total = totals[channel];
      double[] fromCapture = capture[channel];
      double[] fromPairs = pair[channel];
      double[] fromPlasmons = plasmon[channel];
      double[] fromNucleons = bremsstrahlung[channel];
      for (int s = 0; s < count; s++) {
        total[s] = fromCapture[s] + fromPairs[s] + fromPlasmons[s] + fromNucleons[s];
      }
    }
  }
}
