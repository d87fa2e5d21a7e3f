package org.nuleak.leakage.internal.rates;

import org.nuleak.core.FermiIntegrals;
import org.nuleak.eos.internal.math.Elementary;

/**
 * Rows of moments of the Fermi-Dirac spectrum of one massless particle, with energies in units of
 * T. Scratch of one thread.
 */
final class Spectrum {
  /** Exponents stop here, near 1e±282, so that ratios of vanishing moments stay exact. */
  private static final double LARGEST_EXPONENT = 650;

  final double[] eta;

  /** exp(−|η|). */
  final double[] fugacity;

  /** F_k(η) by order k, for the orders that {@link #setPair} was asked for. */
  final double[][] moments;

  /** F₅/F₄: the mean energy in a reaction whose cross section grows like E². */
  final double[] meanEnergy;

  Spectrum(int capacity) {
    eta = new double[capacity];
    fugacity = new double[capacity];
    moments = new double[FermiIntegrals.MAX_ORDER + 1][capacity];
    meanEnergy = new double[capacity];
  }

  /** Returns rows with η = 0, and all orders. */
  static Spectrum nonDegenerate(int capacity) {
    Spectrum spectrum = new Spectrum(capacity);
    spectrum.setPair(new Spectrum(capacity), new int[] {0, 1, 2, 3, 4, 5}, capacity);
    return spectrum;
  }

  /** exp(x), which neither overflows nor underflows. */
  static double boundedExp(double x) {
    if (Math.abs(x) < LARGEST_EXPONENT) {
      return Elementary.exp(x);
    }
    return Elementary.exp(Math.copySign(LARGEST_EXPONENT, x));
  }

  /**
   * Computes, from this particle's η and with one exponential, its moments and those of its
   * antiparticle at −η. The orders must include 4 and 5.
   */
  void setPair(Spectrum antiparticle, int[] orders, int count) {
    for (int s = 0; s < count; s++) {
      antiparticle.eta[s] = -eta[s];
      fugacity[s] = boundedExp(-Math.abs(eta[s]));
    }
    System.arraycopy(fugacity, 0, antiparticle.fugacity, 0, count);
    for (int order : orders) {
      setMoments(order, moments[order], antiparticle.moments[order], count);
    }
    setMeanEnergy(count);
    antiparticle.setMeanEnergy(count);
  }

  private void setMoments(int order, double[] particle, double[] antiparticle, int count) {
    double sign = order % 2 == 0 ? 1 : -1;
    for (int s = 0; s < count; s++) {
      double dilute = fugacity[s] * FermiIntegrals.reduced(order, fugacity[s]);
      double dense = FermiIntegrals.sommerfeld(order, Math.abs(eta[s])) + sign * dilute;
      boolean positive = eta[s] > 0;
      particle[s] = positive ? dense : dilute;
      antiparticle[s] = positive ? dilute : dense;
    }
  }

  private void setMeanEnergy(int count) {
    double[] fourth = moments[4];
    double[] fifth = moments[5];
    for (int s = 0; s < count; s++) {
      meanEnergy[s] = fifth[s] / fourth[s];
    }
  }

  /** Writes 1 − f, the share of the states that is free, at the mean energy of another particle. */
  void vacancies(Spectrum partner, double[] result, int count) {
    for (int s = 0; s < count; s++) {
      result[s] = boundedExp(eta[s] - partner.meanEnergy[s]);
    }
    for (int s = 0; s < count; s++) {
      result[s] = 1 / (1 + result[s]);
    }
  }

  /** The vacancies of this particle and of its antiparticle multiplied, given exp(−energy). */
  double pairVacancy(int s, double boltzmann) {
    return fugacity[s] / ((fugacity[s] + boltzmann) * (1 + fugacity[s] * boltzmann));
  }
}
