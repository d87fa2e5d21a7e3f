package org.nuleak.leakage.internal.rates;

/** Finds the {@link Coefficient}s of states given by ρ, T and Ye. For one thread. */
public interface RateSource {
  /** Writes ζ alone, by species. */
  void opacities(StateBatch states, double[][] result);

  /** Fills rows of the coefficients that this source was made for. */
  void evaluate(StateBatch states, Coefficients result);
}
