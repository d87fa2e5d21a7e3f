package org.nuleak.leakage.internal.rates;

import static org.nuleak.leakage.internal.rates.Coefficient.DIFFUSIVE_RATE;
import static org.nuleak.leakage.internal.rates.Coefficient.FREE_RATE;

import java.util.Set;

/** The harmonic sum of the free rate F and the diffusive rate D. */
public final class HarmonicRate implements EffectiveRate {
  @Override
  public Set<Coefficient> coefficients() {
    return Set.of(FREE_RATE, DIFFUSIVE_RATE);
  }

  /** F / (1 + F/D) = F · Dχ² / (Dχ² + Fχ²), Eqs. (61) and (62). */
  @Override
  public void evaluate(Coefficients from, int channel, double[] chi, double[] result, int count) {
    double[] free = from.of(FREE_RATE)[channel];
    double[] diffusive = from.of(DIFFUSIVE_RATE)[channel];
    for (int s = 0; s < count; s++) {
      // The least positive number makes this the free rate at χ = 0, even where Dχ² underflows.
      double scaledDiffusive = diffusive[s] + Double.MIN_NORMAL;
      result[s] = free[s] * (scaledDiffusive / (scaledDiffusive + free[s] * (chi[s] * chi[s])));
    }
  }
}
