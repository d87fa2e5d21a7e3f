package org.nuleak.leakage.internal.rates;

import org.nuleak.leakage.internal.ThermalShape;

/**
 * One set of formulas for the weak reactions, bound to the {@link Reactants} that it was made for.
 * Diffusion, the effective rates, the rate tables and the limiter work with any such set. For one
 * thread.
 */
public interface Reactions {
  /** Writes ζ = 1/(λE²) in 1/(cm MeV²), by species. */
  void opacities(double[][] result);

  /**
   * Writes the free rates of each process, in particles and MeV per second and baryon, with the
   * final states blocked by these neutrinos.
   */
  void emit(Neutrinos present, ByProcess result);

  /**
   * Writes the absorption opacities of each process in 1/cm, averaged over the equilibrium spectrum
   * of number and of energy.
   */
  void absorb(ByProcess result);

  /** Writes the part of ζ that is scattering, which all species share. */
  void scatter(double[] result);

  /**
   * Writes κ/⟨E⟩² of the captures in 1/(cm MeV²), by channel of the electron flavour, for neutrinos
   * from hotter matter: those of {@link ThermalShape#hotterMeanEnergy}.
   */
  void absorbHotter(double[][] result);
}
