package org.nuleak.leakage.internal.rates;

import org.nuleak.leakage.internal.Channel;

/**
 * The free rates of each process by {@link Channel}: particles and MeV per second and baryon, in
 * the fluid frame. A rate that no reaction writes stays 0. For one thread.
 */
public final class Emission {
  public final double[][] capture;
  public final double[][] pair;
  public final double[][] plasmon;

  Emission(int capacity) {
    capture = new double[Channel.COUNT][capacity];
    pair = new double[Channel.COUNT][capacity];
    plasmon = new double[Channel.COUNT][capacity];
  }

  /** Writes the sums over the processes, by channel. */
  void sum(double[][] totals, int count) {
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      double[] total = totals[channel];
      double[] fromCapture = capture[channel];
      double[] fromPairs = pair[channel];
      double[] fromPlasmons = plasmon[channel];
      for (int s = 0; s < count; s++) {
        total[s] = fromCapture[s] + fromPairs[s] + fromPlasmons[s];
      }
    }
  }
}
