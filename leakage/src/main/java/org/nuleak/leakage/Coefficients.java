package org.nuleak.leakage;

/**
 * The layout of the array that holds everything about a state that does not depend on the optical
 * depth, in cgs and MeV, and the step from it to effective rates. The formulas and the rate tables
 * both fill such an array. A channel is the number or the energy of one species.
 */
final class Coefficients {
  static final int CHANNELS = 2 * Species.COUNT;

  /** ζ by species, 1/(cm MeV²). */
  static final int OPACITY = 0;

  /** Free rates by channel. */
  static final int FREE = OPACITY + Species.COUNT;

  /** Diffusive rates times χ², by channel. */
  static final int DIFFUSIVE = FREE + CHANNELS;

  /** Free rates at η_ν = 0, by channel; only for the exponential prescription. */
  static final int UNBLOCKED = DIFFUSIVE + CHANNELS;

  /** τ/χ in MeV², by channel; only for the exponential prescription. */
  static final int SQUARED_ENERGY = UNBLOCKED + CHANNELS;

  private Coefficients() {}

  static int number(int species) {
    return 2 * species;
  }

  static int energy(int species) {
    return 2 * species + 1;
  }

  static int length(Prescription prescription) {
    return prescription == Prescription.HARMONIC ? UNBLOCKED : SQUARED_ENERGY + CHANNELS;
  }

  static double effectiveRate(
      Prescription prescription, double[] coefficients, int channel, double depth) {
    double free = coefficients[FREE + channel];
    double diffusive = coefficients[DIFFUSIVE + channel];
    if (prescription == Prescription.HARMONIC) {
      double quenching = free * (depth * depth);
      return quenching > 0 ? free * (diffusive / (diffusive + quenching)) : free;
    }
    double tau = depth * coefficients[SQUARED_ENERGY + channel];
    double escaping = Math.exp(-tau);
    double capped = diffusive >= free * (depth * depth) ? free : diffusive / (depth * depth);
    return coefficients[UNBLOCKED + channel] * escaping + capped * (1 - escaping);
  }
}
