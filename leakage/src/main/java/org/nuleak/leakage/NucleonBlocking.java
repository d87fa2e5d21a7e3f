package org.nuleak.leakage;

/** The ways of counting the nucleons whose final state is free, so that they can react. */
public enum NucleonBlocking {
  /** Below the degenerate density: every free nucleon can react. */
  NONE,
  /**
   * Degenerate matter that is symmetric to 1%, or whose Xn − Xp and η̂ disagree in sign: each kind
   * is blocked as a Fermi gas of its own.
   */
  SYMMETRIC,
  /**
   * Other degenerate matter: (Xn − Xp) / (exp(η̂) − 1), Eq. (A8) of Galeazzi et al. (2013), capped
   * by the mass fraction.
   */
  ASYMMETRIC
}
