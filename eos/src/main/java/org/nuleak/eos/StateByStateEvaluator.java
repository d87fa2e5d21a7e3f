package org.nuleak.eos;

import org.nuleak.eos.internal.math.RisingRoot;

/** The evaluator of an EOS that has none of its own. */
final class StateByStateEvaluator implements EosEvaluator {
  private final ThermalEos eos;

  StateByStateEvaluator(ThermalEos eos) {
    this.eos = eos;
  }

  @Override
  public void atTemperature(EosRows rows, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      EosState state = state(rows, i, rows.temperature()[i]);
      rows.pressure()[i] = state.pressure();
      rows.specificEnergy()[i] = state.specificEnergy();
      rows.soundSpeedSquared()[i] = state.soundSpeedSquared();
    }
  }

  @Override
  public void atSpecificEnergy(EosRows rows, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      double density = eos.densityRange().clamp(rows.density()[i]);
      double electronFraction = eos.electronFractionRange().clamp(rows.electronFraction()[i]);
      double energy =
          eos.specificEnergyRange(density, electronFraction).clamp(rows.specificEnergy()[i]);
      EosState state = eos.atSpecificEnergy(density, energy, electronFraction);
      rows.specificEnergy()[i] = energy;
      rows.pressure()[i] = state.pressure();
      rows.temperature()[i] = state.temperature();
      rows.soundSpeedSquared()[i] = state.soundSpeedSquared();
    }
  }

  @Override
  public void entropyAtTemperature(EosRows rows, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      rows.entropy()[i] = state(rows, i, rows.temperature()[i]).entropy();
    }
  }

  @Override
  public void atEntropy(EosRows rows, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      int index = i;
      rows.temperature()[i] =
          RisingRoot.find(
              t -> Math.max(-1e3, state(rows, index, t).entropy() - rows.entropy()[index]),
              eos.temperatureRange().min(),
              eos.temperatureRange().max());
    }
    atTemperature(rows, offset, count);
  }

  private EosState state(EosRows rows, int i, double temperature) {
    return eos.atTemperature(
        eos.densityRange().clamp(rows.density()[i]),
        eos.temperatureRange().clamp(temperature),
        eos.electronFractionRange().clamp(rows.electronFraction()[i]));
  }
}
