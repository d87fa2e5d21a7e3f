package org.nuleak.leakage.internal.transport;

/**
 * Scattering that grows like E² lets neutrinos of low energy through first, so the flux has a
 * softer spectrum than the neutrinos on the spot: its mean energy is ε/s.
 */
final class SpectralDrift {
  /** No thermal spectrum has a greater ratio of the two scattering opacities. */
  private static final double GREATEST = 2;

  private SpectralDrift() {}

  /**
   * Returns s, the speed at which number drifts over that of energy. In diffusion it is the ratio
   * of the opacities, of which absorption counts alike for both, since it renews the spectrum. In a
   * beam it is 1.
   */
  static double ratio(
      double absorption, double numberScattering, double energyScattering, double fluxFactor) {
    if (!(energyScattering > numberScattering && numberScattering > 0)) {
      return 1;
    }
    double diffusive = (absorption + energyScattering) / (absorption + numberScattering);
    return 1 + (Math.min(diffusive, GREATEST) - 1) * (1 - fluxFactor);
  }
}
