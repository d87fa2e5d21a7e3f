package org.nuleak.eos;

/**
 * The {@link IdealGas} of Γ &gt; 2, with each adiabat continued at the speed of light from the
 * specific energy ε* at which the gas ends. With θ = P/ρ, and u the compression since that point,
 * dP = de and the first law give
 *
 * <pre>
 * 1 + ε + θ = (1 + ε* + θ*) u,     1 + ε − θ = (1 + ε* − θ*)/u.
 * </pre>
 *
 * <p>The temperature, ∂ε/∂s, is m_b θ as before. Immutable and thread-safe.
 */
final class ContinuedIdealGas implements ThermalEos {
  /** Just below the true value of 1, as the interface promises. */
  private static final double SOUND_SPEED_SQUARED = 1 - 1e-9;

  private final IdealGas gas;
  private final double lastEnergy;
  private final double lastTemperature;

  /** 1 + ε* + θ*. */
  private final double lastSum;

  /** (1 + ε)² − θ², which is constant. */
  private final double invariant;

  private ContinuedIdealGas(IdealGas gas) {
    this.gas = gas;
    lastEnergy = gas.specificEnergyRange(0, 0).max();
    lastTemperature = gas.temperatureRange().max();
    double lastRatio = (gas.gamma() - 1) * lastEnergy;
    lastSum = 1 + lastEnergy + lastRatio;
    invariant = lastSum * (1 + lastEnergy - lastRatio);
  }

  /** Returns the Γ-law gas, continued if it has an end. */
  static ThermalEos of(double gamma) {
    IdealGas gas = new IdealGas(gamma);
    return Double.isInfinite(gas.temperatureRange().max()) ? gas : new ContinuedIdealGas(gas);
  }

  @Override
  public String name() {
    return gas.name();
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public double baryonMassMev() {
    return gas.baryonMassMev();
  }

  @Override
  public Range densityRange() {
    return gas.densityRange();
  }

  @Override
  public Range temperatureRange() {
    return Range.NON_NEGATIVE;
  }

  @Override
  public Range electronFractionRange() {
    return gas.electronFractionRange();
  }

  @Override
  public EosState atTemperature(double density, double temperature, double electronFraction) {
    if (Validity.temperature(this, temperature) <= lastTemperature) {
      return gas.atTemperature(density, temperature, electronFraction);
    }
    double ratio = temperature / baryonMassMev();
    return EosState.at(
            Validity.density(this, density),
            temperature,
            Validity.electronFraction(this, electronFraction))
        .pressure(density * ratio)
        .specificEnergy(energyAt(ratio))
        .entropy(entropyAt(density, ratio))
        .soundSpeedSquared(SOUND_SPEED_SQUARED)
        .build();
  }

  @Override
  public EosState atSpecificEnergy(double density, double specificEnergy, double electronFraction) {
    return Validity.specificEnergy(this, density, specificEnergy, electronFraction) <= lastEnergy
        ? gas.atSpecificEnergy(density, specificEnergy, electronFraction)
        : atTemperature(density, baryonMassMev() * ratioAt(specificEnergy), electronFraction);
  }

  @Override
  public EosEvaluator evaluator() {
    return new Evaluator();
  }

  private double energyAt(double ratio) {
    return Math.sqrt(ratio * ratio + invariant) - 1;
  }

  private double ratioAt(double energy) {
    return Math.sqrt((1 + energy) * (1 + energy) - invariant);
  }

  /** That of the gas where this adiabat leaves it. */
  private double entropyAt(double density, double ratio) {
    double compression = (1 + energyAt(ratio) + ratio) / lastSum;
    return IdealGas.entropy(gas.gamma(), density / compression, lastEnergy);
  }

  /** Leaves each unbroken run of states within the gas to the gas's own evaluator. */
  private final class Evaluator implements EosEvaluator {
    private final EosEvaluator ofGas = gas.evaluator();

    @Override
    public void atTemperature(EosRows rows, int offset, int count) {
      int start = offset;
      for (int i = offset; i < offset + count; i++) {
        if (rows.temperature()[i] > lastTemperature) {
          ofGas.atTemperature(rows, start, i - start);
          start = i + 1;
          double ratio = rows.temperature()[i] / baryonMassMev();
          rows.specificEnergy()[i] = energyAt(ratio);
          complete(rows, i, ratio);
        }
      }
      ofGas.atTemperature(rows, start, offset + count - start);
    }

    @Override
    public void atSpecificEnergy(EosRows rows, int offset, int count) {
      int start = offset;
      for (int i = offset; i < offset + count; i++) {
        if (rows.specificEnergy()[i] > lastEnergy) {
          ofGas.atSpecificEnergy(rows, start, i - start);
          start = i + 1;
          double ratio = ratioAt(rows.specificEnergy()[i]);
          rows.temperature()[i] = baryonMassMev() * ratio;
          complete(rows, i, ratio);
        }
      }
      ofGas.atSpecificEnergy(rows, start, offset + count - start);
    }

    @Override
    public void entropyAtTemperature(EosRows rows, int offset, int count) {
      ofGas.entropyAtTemperature(rows, offset, count);
      for (int i = offset; i < offset + count; i++) {
        if (rows.temperature()[i] > lastTemperature) {
          rows.entropy()[i] = entropyAt(rows.density()[i], rows.temperature()[i] / baryonMassMev());
        }
      }
    }

    @Override
    public void atEntropy(EosRows rows, int offset, int count) {
      for (int i = offset; i < offset + count; i++) {
        double energy = IdealGas.energyAtEntropy(gas.gamma(), rows.density()[i], rows.entropy()[i]);
        if (energy > lastEnergy) {
          // Along an adiabat of the gas ε grows as ρ^(Γ − 1).
          double sum = lastSum * Math.pow(energy / lastEnergy, 1 / (gas.gamma() - 1));
          energy = (sum + invariant / sum) / 2 - 1;
        }
        rows.specificEnergy()[i] = energy;
      }
      atSpecificEnergy(rows, offset, count);
    }

    private void complete(EosRows rows, int i, double ratio) {
      rows.pressure()[i] = densityRange().clamp(rows.density()[i]) * ratio;
      rows.soundSpeedSquared()[i] = SOUND_SPEED_SQUARED;
    }
  }
}
