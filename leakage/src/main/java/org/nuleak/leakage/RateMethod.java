package org.nuleak.leakage;

/** How a {@link LeakageEvaluator} gets its rates. */
public enum RateMethod {
  /** By the formulas, on the interpolated equation of state. The default. */
  DIRECT,
  /**
   * From rate tables, faster, and within 2% of the direct rates of every species that emits more
   * than 1e-10 MeV per second and baryon. The tables are filled piece by piece on first use, with
   * values that do not depend on the order of use.
   */
  TABULATED
}
