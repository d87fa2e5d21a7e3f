package org.nuleak.leakage;

/**
 * How an effective rate passes from the free rate F to the diffusive rate D. Equation numbers are
 * those of Galeazzi et al. (2013).
 */
public enum Prescription {
  /** F / (1 + F/D), Eqs. (61) and (62), which the paper uses throughout. The default. */
  HARMONIC,
  /**
   * F(η_ν = 0) exp(−τ) + min(D, F) (1 − exp(−τ)), after Sekiguchi (2010): Eqs. (63) and (64). τ is
   * χ times the mean squared energy of the neutrinos, weighted by number for R and by energy for Q.
   */
  EXPONENTIAL
}
