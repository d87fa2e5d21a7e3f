package org.nuleak.tov.internal.perturbations;

import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/** Finite differences of an EOS about one state. */
public record EosDifferences(
    ThermalEos eos, double density, double temperature, double electronFraction) {
  /** The step of the differences: relative in ρ and T, absolute in Ye. */
  private static final double STEP = 1e-4;

  /** Moves a point of a slice into the ranges of its EOS, which rounding may have left. */
  public static EosDifferences onSlice(ThermalEos eos, BarotropeState matter) {
    return new EosDifferences(
        eos,
        eos.densityRange().clamp(matter.density()),
        eos.temperatureRange().clamp(matter.temperature()),
        eos.electronFractionRange().clamp(matter.electronFraction()));
  }

  public EosState state() {
    return eos.atTemperature(density, temperature, electronFraction);
  }

  /** Returns a small change at fixed T and Ye. */
  public Change compression() {
    Range span = around(density, STEP * density, eos.densityRange());
    return Change.between(
        eos.atTemperature(span.min(), temperature, electronFraction),
        eos.atTemperature(span.max(), temperature, electronFraction));
  }

  /** Returns a small change at fixed ρ and Ye. */
  public Change heating() {
    Range span = around(temperature, STEP * temperature, eos.temperatureRange());
    return Change.between(
        eos.atTemperature(density, span.min(), electronFraction),
        eos.atTemperature(density, span.max(), electronFraction));
  }

  /** Returns a small change at fixed ρ and T. */
  public Change conversion() {
    Range span = around(electronFraction, STEP, eos.electronFractionRange());
    return Change.between(
        eos.atTemperature(density, temperature, span.min()),
        eos.atTemperature(density, temperature, span.max()));
  }

  private static Range around(double value, double step, Range valid) {
    return new Range(valid.clamp(value - step), valid.clamp(value + step));
  }

  public record Change(
      double density,
      double pressure,
      double specificEnergy,
      double entropy,
      double electronFraction) {
    public static Change between(EosState from, EosState to) {
      return new Change(
          to.density() - from.density(),
          to.pressure() - from.pressure(),
          to.specificEnergy() - from.specificEnergy(),
          to.entropy() - from.entropy(),
          to.electronFraction() - from.electronFraction());
    }
  }
}
