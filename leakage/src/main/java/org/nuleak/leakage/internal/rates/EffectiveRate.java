package org.nuleak.leakage.internal.rates;

import java.util.Set;

/** A formula that passes from the free rate at χ = 0 to the diffusive rate. Immutable. */
public interface EffectiveRate {
  /** Stands in for any greater χ, so that its square stays finite. */
  double LARGEST_DEPTH = 1e100;

  /** The coefficients that the formula reads. */
  Set<Coefficient> coefficients();

  /** Writes the effective rates of one channel, at depths χ from 0 to {@link #LARGEST_DEPTH}. */
  void evaluate(Coefficients from, int channel, double[] chi, double[] result, int count);
}
