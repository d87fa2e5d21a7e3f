package org.nuleak.leakage;

/** Where the mass fractions of nucleons and nuclei come from. */
public enum CompositionSource {
  /** From the equation of state, which must have them. The default. */
  TABLE,
  /** Xp = Ye and Xn = 1 − Ye, with no nuclei: good above a few MeV and above saturation. */
  FREE_NUCLEONS
}
