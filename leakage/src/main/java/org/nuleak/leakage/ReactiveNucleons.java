package org.nuleak.leakage;

import org.nuleak.core.Constants;

/** The protons and neutrons per baryon that can turn into each other. Scratch of one thread. */
final class ReactiveNucleons {
  /** Matter with |Xn − Xp| up to this share of Xn + Xp counts as symmetric. */
  private static final double SYMMETRY_TOLERANCE = 0.01;

  private static final double SERIES_LIMIT = 1e-3;

  /** Y_pn, between 0 and Xp. */
  double protons;

  /** Y_np, between 0 and Xn. */
  double neutrons;

  private final double degenerateDensity;

  ReactiveNucleons(double degenerateDensity) {
    this.degenerateDensity = degenerateDensity;
  }

  NucleonBlocking blocking(Medium medium) {
    if (medium.density < degenerateDensity) {
      return NucleonBlocking.NONE;
    }
    int excess = excessSign(medium);
    return excess * medium.nucleonDegeneracyGap() > 0
        ? NucleonBlocking.ASYMMETRIC
        : NucleonBlocking.SYMMETRIC;
  }

  /**
   * Numbers the regions between which the result jumps. Each is bounded by conditions linear in the
   * equation of state's quantities, so a table cell whose corners share a region lies in it whole.
   */
  int region(Medium medium) {
    if (medium.density < degenerateDensity) {
      return 0;
    }
    return 2 + excessSign(medium) + (medium.nucleonDegeneracyGap() > 0 ? 3 : 0);
  }

  void update(Medium medium) {
    NucleonBlocking blocking = blocking(medium);
    if (blocking == NucleonBlocking.NONE) {
      protons = medium.protons;
      neutrons = medium.neutrons;
    } else if (blocking == NucleonBlocking.SYMMETRIC) {
      protons = unblockedInFermiGas(medium.protons, medium);
      neutrons = unblockedInFermiGas(medium.neutrons, medium);
    } else {
      updateAsymmetric(medium);
    }
  }

  /** Y_pn = d / (exp(η̂) − 1) and Y_np = Y_pn exp(η̂), d = Xn − Xp, in a form without overflow. */
  private void updateAsymmetric(Medium medium) {
    double excess = medium.neutrons - medium.protons;
    double gap = Math.abs(medium.nucleonDegeneracyGap());
    double boltzmann = Math.exp(-gap);
    double complement =
        gap > SERIES_LIMIT ? 1 - boltzmann : gap * (1 - gap / 2 * (1 - gap / 3 * (1 - gap / 4)));
    double majority = Math.abs(excess) / complement;
    double minority = majority * boltzmann;
    protons = Math.min(medium.protons, excess > 0 ? minority : majority);
    neutrons = Math.min(medium.neutrons, excess > 0 ? majority : minority);
  }

  /** X / √(1 + (2 E_F / 3T)²), which joins the classical and degenerate limits of T ∂n/∂μ. */
  private static double unblockedInFermiGas(double fraction, Medium medium) {
    double momentum =
        Constants.HC_MEV_CM * Math.cbrt(3 * fraction * medium.baryonDensity() / (8 * Math.PI));
    double degeneracy = momentum * momentum / (3 * medium.baryonMass * medium.temperature);
    return fraction / Math.sqrt(1 + degeneracy * degeneracy);
  }

  private static int excessSign(Medium medium) {
    double excess = medium.neutrons - medium.protons;
    if (Math.abs(excess) <= SYMMETRY_TOLERANCE * (medium.neutrons + medium.protons)) {
      return 0;
    }
    return excess > 0 ? 1 : -1;
  }
}
