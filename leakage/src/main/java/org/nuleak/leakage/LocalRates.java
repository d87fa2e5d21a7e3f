package org.nuleak.leakage;

import java.util.Arrays;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;

/** The opacities and effective rates of one state at a time, in code units. For one thread. */
final class LocalRates {
  /** Stands in for any greater χ, so that its square stays finite. */
  private static final double OPAQUE = 1e100;

  private final RateSource source;
  private final Prescription prescription;
  private final Range densities;
  private final Range temperatures;
  private final Range fractions;
  private final double cutoffDensity;
  private final double energyUnit;
  private final double[] coefficients;

  LocalRates(Leakage leakage, RateSource source) {
    this.source = source;
    prescription = leakage.formulas().prescription();
    densities = leakage.eos().densityRange();
    // An analytic EOS may reach down to T = 0, where degeneracies are undefined.
    Range given = leakage.eos().temperatureRange();
    temperatures = new Range(given.clamp(1e-10), given.max());
    fractions = leakage.eos().electronFractionRange();
    cutoffDensity = leakage.cutoffDensity();
    energyUnit = Units.TIME_S / leakage.eos().baryonMassMev();
    coefficients = new double[Coefficients.length(prescription)];
  }

  void load(double density, double temperature, double ye) {
    if (density > cutoffDensity) {
      source.coefficients(
          densities.clamp(density),
          temperatures.clamp(temperature),
          fractions.clamp(ye),
          coefficients);
    } else {
      Arrays.fill(coefficients, 0);
    }
  }

  /** Loads no more than {@link #opacity} needs. */
  void loadOpacities(double density, double temperature, double ye) {
    if (density > cutoffDensity) {
      source.opacities(
          densities.clamp(density),
          temperatures.clamp(temperature),
          fractions.clamp(ye),
          coefficients);
    } else {
      Arrays.fill(coefficients, 0);
    }
  }

  double opacity(int species) {
    return coefficients[Coefficients.OPACITY + species] * Units.LENGTH_CM;
  }

  /** The given χ, but at least that of a length of the state's own matter. */
  double shielded(int species, double depth, double length) {
    double least = opacity(species) * length;
    if (depth > least) {
      return depth < OPAQUE ? depth : OPAQUE;
    }
    return least;
  }

  double numberLoss(int species, double depth) {
    int channel = Coefficients.number(species);
    return Coefficients.effectiveRate(prescription, coefficients, channel, depth) * Units.TIME_S;
  }

  double energyLoss(int species, double depth) {
    int channel = Coefficients.energy(species);
    return Coefficients.effectiveRate(prescription, coefficients, channel, depth) * energyUnit;
  }
}
