package org.nuleak.leakage.internal.rates;

import java.util.function.Function;

/**
 * The choices that fix all rates. Immutable.
 *
 * @param reactions makes the formulas of the reactions for one thread's reactants
 * @param degenerateDensityCgs the density from which nucleons are blocked
 * @param effectiveRate the way from the free to the diffusive rate
 * @param isCostly whether the formulas are so slow that a finer table should serve before them
 */
public record Microphysics(
    Function<Reactants, Reactions> reactions,
    double degenerateDensityCgs,
    EffectiveRate effectiveRate,
    boolean isCostly) {
  /** Returns rows for all that the effective rates of some states need. */
  public Coefficients newCoefficients(int capacity) {
    return new Coefficients(effectiveRate.coefficients(), capacity);
  }
}
