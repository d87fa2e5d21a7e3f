package org.nuleak.leakage.internal.rates;

import static org.nuleak.leakage.internal.rates.Arithmetic.boundedExp;
import static org.nuleak.leakage.internal.rates.Coefficient.DIFFUSIVE_RATE;
import static org.nuleak.leakage.internal.rates.Coefficient.FREE_RATE;
import static org.nuleak.leakage.internal.rates.Coefficient.MEAN_SQUARED_ENERGY;
import static org.nuleak.leakage.internal.rates.Coefficient.NON_DEGENERATE_RATE;

import java.util.Set;

/** The mean of the free rate F and the diffusive rate D with the weights of Sekiguchi (2010). */
public final class ExponentialRate implements EffectiveRate {
  @Override
  public Set<Coefficient> coefficients() {
    return Set.of(FREE_RATE, DIFFUSIVE_RATE, NON_DEGENERATE_RATE, MEAN_SQUARED_ENERGY);
  }

  /**
   * F(η_ν = 0) exp(−τ) + min(D, F) (1 − exp(−τ)) with τ = χ⟨E²⟩, Eqs. (63) and (64). The paper has
   * D in place of the minimum, with which the second term grows like 1/χ in transparent matter.
   */
  @Override
  public void evaluate(Coefficients from, int channel, double[] chi, double[] result, int count) {
    double[] free = from.of(FREE_RATE)[channel];
    double[] diffusive = from.of(DIFFUSIVE_RATE)[channel];
    double[] nonDegenerate = from.of(NON_DEGENERATE_RATE)[channel];
    double[] meanSquaredEnergy = from.of(MEAN_SQUARED_ENERGY)[channel];
    for (int s = 0; s < count; s++) {
      double chiSquared = chi[s] * chi[s];
      double transmitted = boundedExp(-chi[s] * meanSquaredEnergy[s]);
      double lesser = diffusive[s] >= free[s] * chiSquared ? free[s] : diffusive[s] / chiSquared;
      result[s] = nonDegenerate[s] * transmitted + lesser * (1 - transmitted);
    }
  }
}
