package org.nuleak.eos;

/** The evaluator of an EOS that has none of its own. */
final class StateByStateEvaluator implements EosEvaluator {
  private final ThermalEos eos;

  StateByStateEvaluator(ThermalEos eos) {
    this.eos = eos;
  }

  @Override
  public void atTemperature(EosRows rows, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      EosState state =
          eos.atTemperature(
              eos.densityRange().clamp(rows.density()[i]),
              eos.temperatureRange().clamp(rows.temperature()[i]),
              eos.electronFractionRange().clamp(rows.electronFraction()[i]));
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
}
