package org.nuleak.leakage;

import static org.nuleak.core.FermiIntegrals.reduced;
import static org.nuleak.core.FermiIntegrals.sommerfeld;

/**
 * Moments of the Fermi-Dirac spectrum of one massless particle, with energies in units of T.
 * Scratch of one thread.
 */
final class Spectrum {
  double eta;

  /** exp(−|η|). */
  double fugacity;

  double f0;
  double f1;
  double f3;
  double f4;

  /** F₄/F₃: the mean energy in a reaction whose cross section grows like E. */
  double linearMean;

  /** F₅/F₄: the mean energy in a reaction whose cross section grows like E². */
  double quadraticMean;

  /** Sets a particle to degeneracy η and its antiparticle to −η, with one exponential. */
  static void setPair(double eta, Spectrum particle, Spectrum antiparticle) {
    double a = Math.abs(eta);
    double z = Math.exp(-a);
    double g3 = reduced(3, z);
    double g4 = reduced(4, z);
    double g5 = reduced(5, z);

    Spectrum dilute = eta > 0 ? antiparticle : particle;
    dilute.eta = -a;
    dilute.fugacity = z;
    dilute.f0 = z * reduced(0, z);
    dilute.f1 = z * reduced(1, z);
    dilute.f3 = z * g3;
    dilute.f4 = z * g4;
    // Ratios of the reduced integrals, since the full ones may underflow.
    dilute.linearMean = g4 / g3;
    dilute.quadraticMean = g5 / g4;

    Spectrum dense = eta > 0 ? particle : antiparticle;
    dense.eta = a;
    dense.fugacity = z;
    dense.f0 = sommerfeld(0, a) + dilute.f0;
    dense.f1 = sommerfeld(1, a) - dilute.f1;
    dense.f3 = sommerfeld(3, a) - dilute.f3;
    dense.f4 = sommerfeld(4, a) + dilute.f4;
    dense.linearMean = dense.f4 / dense.f3;
    dense.quadraticMean = (sommerfeld(5, a) - z * g5) / dense.f4;
  }

  /** Returns a spectrum with η = 0. */
  static Spectrum nonDegenerate() {
    Spectrum spectrum = new Spectrum();
    setPair(0, spectrum, new Spectrum());
    return spectrum;
  }

  /** 1 − f: the share of the states at an energy that is free. */
  double vacancy(double energy) {
    return 1 / (1 + Math.exp(eta - energy));
  }

  /** The vacancies of this particle and of its antiparticle multiplied, given exp(−energy). */
  double pairVacancy(double boltzmann) {
    return fugacity / ((fugacity + boltzmann) * (1 + fugacity * boltzmann) + Double.MIN_NORMAL);
  }
}
