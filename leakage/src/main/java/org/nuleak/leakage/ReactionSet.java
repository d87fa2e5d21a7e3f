package org.nuleak.leakage;

/** The formulas for the weak reactions. */
public enum ReactionSet {
  /**
   * Those of Galeazzi et al. (2013), Appendix A: massless leptons, each blocked at its mean energy.
   * The default.
   */
  PAPER,

  /**
   * Captures integrated over energy, with m_e, the nucleon mass gap and weak magnetism; pairs,
   * plasmons and nucleon bremsstrahlung; and scattering on blocked nucleons and on nuclei. They
   * take microseconds a state, so hot loops want {@link RateMethod#TABULATED}.
   */
  MODERN
}
