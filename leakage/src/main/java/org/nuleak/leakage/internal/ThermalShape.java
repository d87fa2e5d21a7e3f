package org.nuleak.leakage.internal;

import org.nuleak.core.FermiIntegrals;

/**
 * The spectrum that stands for neutrinos of which only the mean energy is known: Fermi-Dirac with η
 * = 0.
 */
public final class ThermalShape {
  /** ⟨E⟩/T. */
  public static final double MEAN_ENERGY = FermiIntegrals.ratio(3, 0);

  /** ⟨E²⟩/⟨E⟩², weighted by number. */
  private static final double NUMBER_SQUARE = FermiIntegrals.ratio(4, 0) / MEAN_ENERGY;

  /** ⟨E²⟩/⟨E⟩², with the first mean weighted by energy. */
  public static final double ENERGY_SQUARE =
      FermiIntegrals.ratio(5, 0) * FermiIntegrals.ratio(4, 0) / (MEAN_ENERGY * MEAN_ENERGY);

  /** No spectrum in a star is hotter, in MeV. A mean energy beyond it is a ratio of two floors. */
  public static final double GREATEST_MEAN_ENERGY = 500;

  /** The mean energy of the neutrinos that leave a hot star, roughly, in MeV. */
  private static final double ESCAPING_ENERGY = 12;

  private ThermalShape() {}

  /** Returns ⟨E²⟩/⟨E⟩² with the weight of a channel. */
  public static double meanSquare(int channel) {
    return Channel.power(channel) == 2 ? NUMBER_SQUARE : ENERGY_SQUARE;
  }

  /**
   * Returns the mean energy, in MeV, at which the opacity to neutrinos from elsewhere is taken. It
   * is scaled from there by ⟨E⟩², so this choice only sets where that scaling is exact.
   */
  public static double hotterMeanEnergy(double temperature) {
    double thermal = MEAN_ENERGY * temperature;
    return Math.sqrt(thermal * thermal + ESCAPING_ENERGY * ESCAPING_ENERGY);
  }
}
