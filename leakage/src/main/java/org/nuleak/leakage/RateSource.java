package org.nuleak.leakage;

/**
 * Fills an array laid out by {@link Coefficients} for ρ (code units), T and Ye, which must lie
 * within the ranges of the EOS. For one thread.
 */
interface RateSource {
  /** Fills in at least the opacities. */
  void opacities(double density, double temperature, double ye, double[] coefficients);

  /** Fills in everything. */
  void coefficients(double density, double temperature, double ye, double[] coefficients);
}
