package org.nuleak.leakage.internal.rates;

import java.util.Arrays;
import org.nuleak.leakage.Prescription;
import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * The layout of the rows that hold everything about some states that does not depend on the optical
 * depth, in cgs and MeV, and the step from them to effective rates. The formulas and the rate
 * tables both fill such rows. A channel is the number or the energy of one species.
 */
public final class Coefficients {
  public static final int CHANNELS = 2 * SpeciesIndex.COUNT;

  /** ζ by species, 1/(cm MeV²). */
  public static final int OPACITY = 0;

  /** Free rates by channel. */
  public static final int FREE = OPACITY + SpeciesIndex.COUNT;

  /** Diffusive rates times χ², by channel. */
  public static final int DIFFUSIVE = FREE + CHANNELS;

  /** Free rates at η_ν = 0, by channel; only for the exponential prescription. */
  public static final int UNBLOCKED = DIFFUSIVE + CHANNELS;

  /** τ/χ in MeV², by channel; only for the exponential prescription. */
  public static final int SQUARED_ENERGY = UNBLOCKED + CHANNELS;

  /** Stands in for any greater χ, so that its square stays finite. */
  public static final double OPAQUE = 1e100;

  private Coefficients() {}

  public static int number(int species) {
    return 2 * species;
  }

  public static int energy(int species) {
    return 2 * species + 1;
  }

  public static int length(Prescription prescription) {
    return prescription == Prescription.HARMONIC ? UNBLOCKED : SQUARED_ENERGY + CHANNELS;
  }

  public static double[][] rows(Prescription prescription, int capacity) {
    return new double[length(prescription)][capacity];
  }

  /** The same rows, without those that follow the opacities. */
  public static double[][] opacitiesOf(double[][] coefficients) {
    return Arrays.copyOf(coefficients, FREE);
  }

  /** Writes the effective rates of a channel, by the prescription that the rows were made for. */
  public static void effectiveRates(
      double[][] coefficients, int channel, double[] depths, double[] result, int count) {
    double[] free = coefficients[FREE + channel];
    double[] diffusive = coefficients[DIFFUSIVE + channel];
    if (coefficients.length == UNBLOCKED) {
      for (int s = 0; s < count; s++) {
        // The least positive number makes this the free rate at χ = 0, whatever the other is.
        double escaping = diffusive[s] + Double.MIN_NORMAL;
        result[s] = free[s] * (escaping / (escaping + free[s] * (depths[s] * depths[s])));
      }
      return;
    }
    double[] unblocked = coefficients[UNBLOCKED + channel];
    double[] squaredEnergy = coefficients[SQUARED_ENERGY + channel];
    for (int s = 0; s < count; s++) {
      double square = depths[s] * depths[s];
      double transmitted = Spectrum.boundedExp(-depths[s] * squaredEnergy[s]);
      double capped = diffusive[s] >= free[s] * square ? free[s] : diffusive[s] / square;
      result[s] = unblocked[s] * transmitted + capped * (1 - transmitted);
    }
  }
}
