package org.nuleak.leakage;

/** Fills rows laid out by {@link Coefficients} for a chunk of states. For one thread. */
interface RateSource {
  /** Fills in as many rows as it is given: either the opacities alone, or all. */
  void evaluate(StateChunk states, double[][] coefficients);
}
