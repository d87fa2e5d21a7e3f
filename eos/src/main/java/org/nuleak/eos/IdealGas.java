package org.nuleak.eos;

import org.nuleak.core.Constants;
import org.nuleak.eos.internal.math.Elementary;

/**
 * The Γ-law gas, P = (Γ − 1)ρε = ρT/m_b, with m_b the atomic mass unit. Ye has no effect. It is
 * valid at every density, and for Γ ≤ 2 at every temperature; a stiffer gas ends just before its
 * sound speed reaches that of light. The entropy is ln(P/ρ^Γ)/(Γ − 1) in code units, so its zero is
 * arbitrary. Immutable and thread-safe.
 */
public final class IdealGas implements ThermalEos {
  private static final double MASS = Constants.ATOMIC_MASS_UNIT_MEV;

  private final double gamma;
  private final String name;
  private final double energyPerMev;
  private final double mevPerEnergy;
  private final Range energies;
  private final Range temperatures;

  /** Creates the gas with the adiabatic index Γ &gt; 1. */
  public IdealGas(double gamma) {
    this.gamma = Validity.above("ideal gas", "gamma", gamma, 1);
    name = "ideal-gas:gamma=" + gamma;
    mevPerEnergy = (gamma - 1) * MASS;
    energyPerMev = 1 / mevPerEnergy;
    energies = gamma <= 2 ? Range.NON_NEGATIVE : new Range(0, (1 - 1e-9) / (gamma * (gamma - 2)));
    temperatures = new Range(0, energies.max() * mevPerEnergy);
  }

  /** Returns Γ. */
  public double gamma() {
    return gamma;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public double baryonMassMev() {
    return MASS;
  }

  @Override
  public Range densityRange() {
    return Range.NON_NEGATIVE;
  }

  @Override
  public Range temperatureRange() {
    return temperatures;
  }

  @Override
  public Range electronFractionRange() {
    return Range.UNIT;
  }

  @Override
  public Range specificEnergyRange(double density, double electronFraction) {
    Validity.density(this, density);
    Validity.electronFraction(this, electronFraction);
    return energies;
  }

  @Override
  public EosState atTemperature(double density, double temperature, double electronFraction) {
    double valid = Validity.temperature(this, temperature);
    return state(density, valid, electronFraction, valid * energyPerMev);
  }

  @Override
  public EosState atSpecificEnergy(double density, double specificEnergy, double electronFraction) {
    double valid = Validity.specificEnergy(this, density, specificEnergy, electronFraction);
    return state(density, valid * mevPerEnergy, electronFraction, valid);
  }

  @Override
  public EosEvaluator evaluator() {
    return new Evaluator();
  }

  private EosState state(
      double density, double temperature, double electronFraction, double energy) {
    return EosState.at(
            Validity.density(this, density),
            temperature,
            Validity.electronFraction(this, electronFraction))
        .pressure(pressure(density, energy))
        .specificEnergy(energy)
        .entropy(entropy(gamma, density, energy))
        .soundSpeedSquared(soundSpeedSquared(energy))
        .build();
  }

  /** The entropy per baryon of a Γ-law gas, up to a constant. */
  static double entropy(double gamma, double density, double energy) {
    if (!(energy >= Double.MIN_NORMAL)) {
      return Double.NEGATIVE_INFINITY;
    }
    return Elementary.log((gamma - 1) * energy) / (gamma - 1) - logDensity(density);
  }

  /** The inverse of {@link #entropy}. */
  static double energyAtEntropy(double gamma, double density, double entropy) {
    double logRatio = (gamma - 1) * (entropy + logDensity(density));
    return logRatio > -700 ? Elementary.exp(Math.min(logRatio, 700)) / (gamma - 1) : 0;
  }

  private static double logDensity(double density) {
    return Elementary.log(density > Double.MIN_NORMAL ? density : Double.MIN_NORMAL);
  }

  private double pressure(double density, double energy) {
    return (gamma - 1) * density * energy;
  }

  private double soundSpeedSquared(double energy) {
    return (gamma - 1) * gamma * energy / (1 + gamma * energy);
  }

  private final class Evaluator implements EosEvaluator {
    @Override
    public void atTemperature(EosRows rows, int offset, int count) {
      double[] temperature = rows.temperature();
      double[] energy = rows.specificEnergy();
      for (int i = offset; i < offset + count; i++) {
        energy[i] = temperatures.clamp(temperature[i]) * energyPerMev;
      }
      complete(rows, offset, count);
    }

    @Override
    public void atSpecificEnergy(EosRows rows, int offset, int count) {
      double[] temperature = rows.temperature();
      double[] energy = rows.specificEnergy();
      for (int i = offset; i < offset + count; i++) {
        energy[i] = energies.clamp(energy[i]);
        temperature[i] = energy[i] * mevPerEnergy;
      }
      complete(rows, offset, count);
    }

    @Override
    public void entropyAtTemperature(EosRows rows, int offset, int count) {
      for (int i = offset; i < offset + count; i++) {
        double energy = temperatures.clamp(rows.temperature()[i]) * energyPerMev;
        rows.entropy()[i] = entropy(gamma, rows.density()[i], energy);
      }
    }

    @Override
    public void atEntropy(EosRows rows, int offset, int count) {
      for (int i = offset; i < offset + count; i++) {
        rows.specificEnergy()[i] = energyAtEntropy(gamma, rows.density()[i], rows.entropy()[i]);
      }
      atSpecificEnergy(rows, offset, count);
    }

    private void complete(EosRows rows, int offset, int count) {
      double[] density = rows.density();
      double[] energy = rows.specificEnergy();
      double[] pressure = rows.pressure();
      double[] soundSpeedSquared = rows.soundSpeedSquared();
      for (int i = offset; i < offset + count; i++) {
        pressure[i] = pressure(density[i] > 0 ? density[i] : 0, energy[i]);
      }
      // A loop without branches, which the JIT compiler vectorises.
      for (int i = offset; i < offset + count; i++) {
        soundSpeedSquared[i] = soundSpeedSquared(energy[i]);
      }
    }
  }
}
