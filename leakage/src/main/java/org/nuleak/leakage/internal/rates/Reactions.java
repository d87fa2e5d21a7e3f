package org.nuleak.leakage.internal.rates;

/**
 * One set of formulas for the weak reactions, bound to the {@link Reactants} that it was made for.
 * Diffusion, the effective rates, the rate tables and the limiter work with any such set. For one
 * thread.
 */
public interface Reactions {
  /** Writes ζ = 1/(λE²) in 1/(cm MeV²), by species. */
  void opacities(double[][] result);

  /** Writes the free rates of each process, with the final states blocked by these neutrinos. */
  void emit(Neutrinos present, Emission result);
}
