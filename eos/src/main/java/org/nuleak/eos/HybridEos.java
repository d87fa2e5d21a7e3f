package org.nuleak.eos;

import org.nuleak.core.InputException;
import org.nuleak.eos.internal.barotrope.ColdCurve;
import org.nuleak.eos.internal.math.RisingRoot;

/**
 * Cold matter plus a Γ-law gas, after Janka, Zwerger and Mönchmeyer (1993, Astron. Astrophys. 268,
 * 360): P = P_c(ρ) + (Γ − 1)ρ ε_th and ε = ε_c(ρ) + ε_th, where ε_th = T/((Γ − 1) m_b). Ye has no
 * effect. The entropy is that of the gas, with an arbitrary zero.
 *
 * <p>It is valid at every temperature, and at the densities of the cold matter up to the first at
 * which that turns acausal; with a {@link ContinuedBarotrope}, at all. Immutable and thread-safe.
 */
public final class HybridEos implements ThermalEos {
  /** A barotrope that is still causal at this density, 6e23 g/cm³, is taken to stay so. */
  private static final double DENSEST_CHECKED = 1e6;

  private static final double MAX_SOUND_SPEED_SQUARED = 1 - 1e-12;

  private final Barotrope cold;
  private final ColdCurve curve;
  private final double gamma;
  private final double mevPerEnergy;
  private final Range densities;
  private final String name;

  /** Creates the EOS from the cold matter and the gas's adiabatic index, 1 &lt; Γ ≤ 2. */
  public HybridEos(Barotrope cold, double thermalGamma) {
    if (!(thermalGamma > 1 && thermalGamma <= 2)) {
      throw new InputException(
          "hybrid EOS: the thermal gamma is "
              + thermalGamma
              + ", but must be above 1 and at most 2");
    }
    this.cold = cold;
    curve = curveOf(cold);
    gamma = thermalGamma;
    mevPerEnergy = (gamma - 1) * cold.baryonMassMev();
    densities = new Range(cold.densityRange().min(), causalLimit(cold));
    name = cold.name() + " with thermal gamma " + gamma;
  }

  static ColdCurve curveOf(Barotrope barotrope) {
    if (barotrope instanceof Polytrope polytrope) {
      return polytrope.curve();
    }
    if (barotrope instanceof PiecewisePolytrope piecewise) {
      return piecewise.curve();
    }
    if (barotrope instanceof TabulatedBarotrope table) {
      return table.curve();
    }
    if (barotrope instanceof ContinuedBarotrope continued) {
      return continued.curve();
    }
    if (barotrope instanceof BetaEquilibrium slice) {
      return slice.curve();
    }
    return (density, point) -> {
      BarotropeState state = barotrope.atDensity(density);
      point.pressure = state.pressure();
      point.specificEnergy = state.specificEnergy();
      point.soundSpeedSquared = state.soundSpeedSquared();
    };
  }

  private static double causalLimit(Barotrope cold) {
    double start = cold.densityRange().min();
    for (Barotrope.Breakpoint joint : cold.breakpoints()) {
      if (joint.below().soundSpeedSquared() >= MAX_SOUND_SPEED_SQUARED) {
        return firstAcausal(cold, start, joint.below().density() * (1 - 1e-12));
      }
      start = joint.above().density() * (1 + 1e-12);
      if (joint.above().soundSpeedSquared() >= MAX_SOUND_SPEED_SQUARED) {
        return joint.above().density() * (1 - 1e-12);
      }
    }
    double end = Math.min(cold.densityRange().max(), DENSEST_CHECKED);
    return cold.atDensity(end).soundSpeedSquared() < MAX_SOUND_SPEED_SQUARED
        ? cold.densityRange().max()
        : firstAcausal(cold, start, end);
  }

  private static double firstAcausal(Barotrope cold, double start, double end) {
    return RisingRoot.find(
        density -> cold.atDensity(density).soundSpeedSquared() - MAX_SOUND_SPEED_SQUARED,
        Math.min(start, end),
        end);
  }

  /** Returns the cold matter. */
  public Barotrope cold() {
    return cold;
  }

  /** Returns Γ of the gas. */
  public double thermalGamma() {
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
    return cold.baryonMassMev();
  }

  @Override
  public Range densityRange() {
    return densities;
  }

  @Override
  public Range temperatureRange() {
    return Range.NON_NEGATIVE;
  }

  @Override
  public Range electronFractionRange() {
    return Range.UNIT;
  }

  @Override
  public EosState atTemperature(double density, double temperature, double electronFraction) {
    EosRows row = new EosRows(1);
    row.density()[0] = Validity.density(this, density);
    row.temperature()[0] = Validity.temperature(this, temperature);
    EosEvaluator evaluator = evaluator();
    evaluator.atTemperature(row, 0, 1);
    evaluator.entropyAtTemperature(row, 0, 1);
    return EosState.at(
            row.density()[0],
            row.temperature()[0],
            Validity.electronFraction(this, electronFraction))
        .pressure(row.pressure()[0])
        .specificEnergy(row.specificEnergy()[0])
        .soundSpeedSquared(row.soundSpeedSquared()[0])
        .entropy(row.entropy()[0])
        .build();
  }

  @Override
  public EosState atSpecificEnergy(double density, double specificEnergy, double electronFraction) {
    double thermal =
        Validity.specificEnergy(this, density, specificEnergy, electronFraction)
            - specificEnergyRange(density, electronFraction).min();
    return atTemperature(density, thermal * mevPerEnergy, electronFraction);
  }

  @Override
  public EosEvaluator evaluator() {
    return new Evaluator();
  }

  private final class Evaluator implements EosEvaluator {
    private final ColdCurve.Point point = new ColdCurve.Point();

    @Override
    public void atTemperature(EosRows rows, int offset, int count) {
      for (int i = offset; i < offset + count; i++) {
        double density = densities.clamp(rows.density()[i]);
        curve.fill(density, point);
        double thermal = Range.NON_NEGATIVE.clamp(rows.temperature()[i]) / mevPerEnergy;
        rows.specificEnergy()[i] = point.specificEnergy + thermal;
        complete(rows, i, density, thermal);
      }
    }

    @Override
    public void atSpecificEnergy(EosRows rows, int offset, int count) {
      double[] energy = rows.specificEnergy();
      for (int i = offset; i < offset + count; i++) {
        double density = densities.clamp(rows.density()[i]);
        curve.fill(density, point);
        energy[i] = energy[i] > point.specificEnergy ? energy[i] : point.specificEnergy;
        double thermal = energy[i] - point.specificEnergy;
        rows.temperature()[i] = thermal * mevPerEnergy;
        complete(rows, i, density, thermal);
      }
    }

    @Override
    public void entropyAtTemperature(EosRows rows, int offset, int count) {
      for (int i = offset; i < offset + count; i++) {
        rows.entropy()[i] =
            IdealGas.entropy(
                gamma, densities.clamp(rows.density()[i]), rows.temperature()[i] / mevPerEnergy);
      }
    }

    @Override
    public void atEntropy(EosRows rows, int offset, int count) {
      for (int i = offset; i < offset + count; i++) {
        double density = densities.clamp(rows.density()[i]);
        rows.temperature()[i] =
            IdealGas.energyAtEntropy(gamma, density, rows.entropy()[i]) * mevPerEnergy;
      }
      atTemperature(rows, offset, count);
    }

    /** cs² is the mean of the cold one and Γ − 1, weighted with the two parts of the enthalpy. */
    private void complete(EosRows rows, int i, double density, double thermal) {
      double coldEnthalpy = 1 + point.specificEnergy + (density > 0 ? point.pressure / density : 0);
      double thermalEnthalpy = gamma * thermal;
      rows.pressure()[i] = point.pressure + (gamma - 1) * density * thermal;
      rows.soundSpeedSquared()[i] =
          (point.soundSpeedSquared * coldEnthalpy + (gamma - 1) * thermalEnthalpy)
              / (coldEnthalpy + thermalEnthalpy);
    }
  }
}
