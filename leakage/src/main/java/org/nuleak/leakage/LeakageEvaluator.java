package org.nuleak.leakage;

import org.nuleak.core.InputException;
import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.rates.Microphysics;
import org.nuleak.leakage.internal.rates.RateSource;
import org.nuleak.leakage.internal.sources.SourceLimiter;
import org.nuleak.leakage.internal.sources.SourceTerms;

/**
 * Evaluates the leakage scheme on rows of states, in code units and in the fluid frame. Each call
 * works on the indices from {@code offset} to {@code offset + count - 1}, and a state's result does
 * not depend on its place. Not thread-safe: each thread takes its own from {@link
 * Leakage#evaluator()}. On a tabulated EOS it allocates nothing, apart from new pieces of the rate
 * tables.
 *
 * <p>An evaluator never refuses a state: it reads an input outside the range of the EOS as the
 * nearest valid value, and a negative optical depth as 0. Up to the {@linkplain
 * Leakage#cutoffDensity() cutoff density} all results are 0. A row that a call needs and that is
 * too short is refused with an {@link InputException}.
 *
 * <p>With D̄ = √γ ρ W and the sum q of the energy losses, a host adds α D̄ (dYe/dτ) / W to the rate
 * of D̄ Ye, −α D̄ q to that of √γ τ, and −α D̄ q v_j to that of √γ S_j: Eqs. (35) to (37) of
 * Galeazzi et al. (2013).
 *
 * <pre>{@code
 * LeakageEvaluator evaluator = Leakage.of(Eos.named("ls220")).evaluator();
 * LeakageRows rows = new LeakageRows(1);
 * rows.density()[0] = Units.densityFromCgs(1e11);
 * rows.temperature()[0] = 5;
 * rows.electronFraction()[0] = 0.2;
 * evaluator.rates(rows, 0, 1);
 * double q = rows.energyLosses().at(0).sum();
 * }</pre>
 */
public final class LeakageEvaluator {
  private final SourceTerms sources;
  private final SourceLimiter limiter;

  LeakageEvaluator(Leakage leakage, RateSource source) {
    Microphysics microphysics = leakage.formulas().microphysics;
    sources = new SourceTerms(leakage.eos(), leakage.cutoffDensity(), microphysics, source);
    limiter = new SourceLimiter(leakage.eos(), leakage.cutoffDensity(), sources);
  }

  /** Reads ρ, T and Ye, and writes the opacities. */
  public void opacities(LeakageRows rows, int offset, int count) {
    checkRange(rows, offset, count);
    sources.opacities(rows.arrays, offset, count);
  }

  /**
   * Reads ρ, T, Ye and the optical depths, and writes the opacities, the effective number and
   * energy losses, and dYe/dτ. With zero depths these are the free rates.
   */
  public void rates(LeakageRows rows, int offset, int count) {
    checkRange(rows, offset, count);
    checkRange("optical depths", rows.opticalDepths(), offset, count);
    checkRange("number losses", rows.numberLosses(), offset, count);
    checkRange("energy losses", rows.energyLosses(), offset, count);
    Checks.reaches("dYe/dtau", rows.electronFractionRate(), offset, count);
    sources.rates(rows.arrays, offset, count);
  }

  /**
   * Does what {@link #rates} does, but also reads ε and the proper time step, and scales the losses
   * down where an explicit step could not bear them. Applied for a whole step, the results use up
   * at most half of the way to the edges of the EOS in Ye and in ε, and never carry Ye past the
   * value at which the captures balance. Call it at every Runge-Kutta stage with the whole step,
   * and take both the sources and the luminosity from its results.
   *
   * @return the number of states that were scaled down
   */
  public int limitedRates(LeakageRows rows, int offset, int count) {
    Checks.reaches("specific energies", rows.specificEnergy(), offset, count);
    Checks.reaches("proper time steps", rows.properTimeStep(), offset, count);
    rates(rows, offset, count);
    return limiter.limit(rows.arrays, offset, count);
  }

  private static void checkRange(LeakageRows rows, int offset, int count) {
    Checks.reaches("densities", rows.density(), offset, count);
    Checks.reaches("temperatures", rows.temperature(), offset, count);
    Checks.reaches("electron fractions", rows.electronFraction(), offset, count);
    checkRange("opacities", rows.opacities(), offset, count);
  }

  private static void checkRange(String name, SpeciesRows rows, int offset, int count) {
    Checks.reaches(name, rows.nue(), offset, count);
    Checks.reaches(name, rows.anue(), offset, count);
    Checks.reaches(name, rows.nux(), offset, count);
  }
}
