package org.nuleak.leakage.internal.rates;

import org.nuleak.core.Constants;
import org.nuleak.eos.internal.math.Elementary;
import org.nuleak.leakage.NucleonBlocking;

/** The protons and neutrons per baryon that can turn into each other. Scratch of one thread. */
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

  ReactiveNucleons(Medium medium, double degenerateDensity) {
    this.medium = medium;
    this.degenerateDensity = degenerateDensity;
    protons = new double[medium.capacity()];
    neutrons = new double[medium.capacity()];
  }

  public NucleonBlocking blocking(int s) {
    if (medium.density[s] < degenerateDensity) {
      return NucleonBlocking.NONE;
    }
    return excessSign(s) * medium.nucleonDegeneracyGap(s) > 0
        ? NucleonBlocking.ASYMMETRIC
        : NucleonBlocking.SYMMETRIC;
  }

  /**
   * Numbers the regions between which the result jumps. Each is bounded by conditions linear in the
   * equation of state's quantities, so a table cell whose corners share a region lies in it whole.
   */
  public int region(int s) {
    if (medium.density[s] < degenerateDensity) {
      return 0;
    }
    return 2 + excessSign(s) + (medium.nucleonDegeneracyGap(s) > 0 ? 3 : 0);
  }

  void update() {
    for (int s = 0; s < medium.count; s++) {
      NucleonBlocking blocking = blocking(s);
      if (blocking == NucleonBlocking.NONE) {
        protons[s] = medium.protons[s];
        neutrons[s] = medium.neutrons[s];
      } else if (blocking == NucleonBlocking.SYMMETRIC) {
        protons[s] = unblockedInFermiGas(s, medium.protons[s]);
        neutrons[s] = unblockedInFermiGas(s, medium.neutrons[s]);
      } else {
        updateAsymmetric(s);
      }
    }
  }

  /** Y_pn = d / (exp(η̂) − 1) and Y_np = Y_pn exp(η̂), d = Xn − Xp, in a form without overflow. */
  private void updateAsymmetric(int s) {
    double excess = medium.neutrons[s] - medium.protons[s];
    double gap = Math.abs(medium.nucleonDegeneracyGap(s));
    double boltzmann = Spectrum.boundedExp(-gap);
    double complement =
        gap > SERIES_LIMIT ? 1 - boltzmann : gap * (1 - gap / 2 * (1 - gap / 3 * (1 - gap / 4)));
    double majority = Math.abs(excess) / complement;
    double minority = majority * boltzmann;
    protons[s] = Math.min(medium.protons[s], excess > 0 ? minority : majority);
    neutrons[s] = Math.min(medium.neutrons[s], excess > 0 ? majority : minority);
  }

  /** X / √(1 + (2 E_F / 3T)²), which joins the classical and degenerate limits of T ∂n/∂μ. */
  private double unblockedInFermiGas(int s, double fraction) {
    double cube = 3 * fraction * medium.baryonDensity(s) / (8 * Math.PI);
    // A cube root with the same bits on every JVM. The 1 per cm³ avoids ln 0.
    double momentum = Constants.HC_MEV_CM * Spectrum.boundedExp(Elementary.log(cube + 1) / 3);
    double degeneracy = momentum * momentum / (3 * medium.baryonMass * medium.temperature[s]);
    return fraction / Math.sqrt(1 + degeneracy * degeneracy);
  }

  private int excessSign(int s) {
    double excess = medium.neutrons[s] - medium.protons[s];
    if (Math.abs(excess) <= SYMMETRY_TOLERANCE * (medium.neutrons[s] + medium.protons[s])) {
      return 0;
    }
    return excess > 0 ? 1 : -1;
  }
}
