package org.nuleak.leakage.internal.rates;

import static org.nuleak.leakage.internal.rates.Arithmetic.boundedExp;

import org.nuleak.core.Constants;
import org.nuleak.eos.internal.math.Elementary;

/**
 * The protons and neutrons per baryon that can turn into each other, because the final state is
 * free: η_pn/n_b and η_np/n_b of Bruenn (1985). For one thread.
 */
public final class ReactiveNucleons {
  /** Matter with |Xn − Xp| up to this share of Xn + Xp counts as symmetric. */
  private static final double SYMMETRY_TOLERANCE = 0.01;

  private static final double SERIES_LIMIT = 1e-3;

  /** Y_pn, between 0 and Xp. */
  public final double[] protons;

  /** Y_np, between 0 and Xn. */
  public final double[] neutrons;

  private final Medium medium;
  private final double degenerateDensity;

  /** The kinds of matter, each with its own formula. */
  public enum Regime {
    NON_DEGENERATE,
    /** Also where Xn − Xp and η̂ disagree in sign, so that Eq. (A8) would be negative. */
    SYMMETRIC,
    ASYMMETRIC
  }

  ReactiveNucleons(Medium medium, double degenerateDensity) {
    this.medium = medium;
    this.degenerateDensity = degenerateDensity;
    protons = medium.newRow();
    neutrons = medium.newRow();
  }

  public Regime regime(int s) {
    if (medium.density[s] < degenerateDensity) {
      return Regime.NON_DEGENERATE;
    }
    return excessSign(s) * medium.nucleonDegeneracyGap(s) > 0
        ? Regime.ASYMMETRIC
        : Regime.SYMMETRIC;
  }

  /**
   * Numbers the regions between which the result jumps. Each is bounded by conditions linear in the
   * equation of state's quantities, so a table cell whose corners share a region lies in it whole.
   */
  int region(int s) {
    if (medium.density[s] < degenerateDensity) {
      return 0;
    }
    return 2 + excessSign(s) + (medium.nucleonDegeneracyGap(s) > 0 ? 3 : 0);
  }

  void update() {
    for (int s = 0; s < medium.count; s++) {
      Regime regime = regime(s);
      if (regime == Regime.NON_DEGENERATE) {
        protons[s] = medium.protons[s];
        neutrons[s] = medium.neutrons[s];
      } else if (regime == Regime.SYMMETRIC) {
        protons[s] = unblockedInFermiGas(s, medium.protons[s]);
        neutrons[s] = unblockedInFermiGas(s, medium.neutrons[s]);
      } else {
        updateAsymmetric(s);
      }
    }
  }

  /**
   * Y_pn = (Xn − Xp) / (exp(η̂) − 1) and Y_np = Y_pn exp(η̂), Eq. (A8), in a form without overflow.
   * Each is capped by its mass fraction, which removes the pole at η̂ = 0.
   */
  private void updateAsymmetric(int s) {
    double excess = medium.neutrons[s] - medium.protons[s];
    double gap = Math.abs(medium.nucleonDegeneracyGap(s));
    double boltzmann = boundedExp(-gap);
    double complement =
        gap > SERIES_LIMIT ? 1 - boltzmann : gap * (1 - gap / 2 * (1 - gap / 3 * (1 - gap / 4)));
    double majority = Math.abs(excess) / complement;
    double minority = majority * boltzmann;
    protons[s] = Math.min(medium.protons[s], excess > 0 ? minority : majority);
    neutrons[s] = Math.min(medium.neutrons[s], excess > 0 ? majority : minority);
  }

  /**
   * Y = X / √(1 + (2E_F / 3T)²) with E_F = (p_F c)² / 2m_b. Eq. (A8) tends to (T/n_b) ∂n/∂μ in
   * symmetric matter, and this joins its classical and degenerate limits.
   */
  private double unblockedInFermiGas(int s, double fraction) {
    double momentum = fermiMomentum(s, fraction);
    double degeneracy = momentum * momentum / (3 * medium.baryonMass * medium.temperature[s]);
    return fraction / Math.sqrt(1 + degeneracy * degeneracy);
  }

  /** p_F c = hc (3 X n_b / 8π)^(1/3), in MeV. */
  private double fermiMomentum(int s, double fraction) {
    double cube = 3 * fraction * medium.baryonDensity(s) / (8 * Math.PI);
    // A cube root with the same bits on every JVM. The 1 per cm³ avoids ln 0.
    return Constants.HC_MEV_CM * boundedExp(Elementary.log(cube + 1) / 3);
  }

  private int excessSign(int s) {
    double excess = medium.neutrons[s] - medium.protons[s];
    if (Math.abs(excess) <= SYMMETRY_TOLERANCE * (medium.neutrons[s] + medium.protons[s])) {
      return 0;
    }
    return excess > 0 ? 1 : -1;
  }
}
