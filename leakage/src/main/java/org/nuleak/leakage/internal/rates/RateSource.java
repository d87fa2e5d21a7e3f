package org.nuleak.leakage.internal.rates;

/** Fills rows laid out by {@link Coefficients} for a chunk of states. For one thread. */
public interface RateSource {
  /** Fills in as many rows as it is given: either the opacities alone, or all. */
  void evaluate(StateChunk states, double[][] coefficients);
}
