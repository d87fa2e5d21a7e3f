package org.nuleak.eos.internal.barotrope;

/** One row of a {@code TabulatedBarotrope}; what is not known is NaN. */
public record BarotropeRow(
    double density,
    double energyDensity,
    double pressure,
    double temperature,
    double electronFraction,
    double frozenSoundSpeedSquared) {
  BarotropeRow withPressure(double value) {
    return new BarotropeRow(
        density, energyDensity, value, temperature, electronFraction, frozenSoundSpeedSquared);
  }

  BarotropeRow withEnergyDensity(double value) {
    return new BarotropeRow(
        density, value, pressure, temperature, electronFraction, frozenSoundSpeedSquared);
  }

  public BarotropeRow withDensity(double value) {
    return new BarotropeRow(
        value, energyDensity, pressure, temperature, electronFraction, frozenSoundSpeedSquared);
  }
}
