package org.nuleak.leakage.internal.paper;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.rates.Medium;

/** The energy rate of a process, all of whose neutrinos have the mean energy. */
final class EnergyRate {
  private EnergyRate() {}

  /** Q = R T x, with x = E/T of one neutrino: Eqs. (A2), (A4), (A18) and (A25). */
  static void fromNumberRate(Medium medium, double[] x, int species, double[][] rates) {
    int count = medium.count;
    double[] t = medium.temperature;
    double[] number = rates[Channel.number(species)];
    double[] energy = rates[Channel.energy(species)];
    for (int s = 0; s < count; s++) {
      energy[s] = number[s] * (t[s] * x[s]);
    }
  }
}
