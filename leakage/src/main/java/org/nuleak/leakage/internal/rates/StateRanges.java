package org.nuleak.leakage.internal.rates;

import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/** The states at which the rates of an EOS can be evaluated. Immutable. */
public record StateRanges(Range densities, Range temperatures, Range fractions) {
  public static StateRanges of(ThermalEos eos) {
    // An analytic EOS may reach down to T = 0, where degeneracies are undefined.
    Range given = eos.temperatureRange();
    return new StateRanges(
        eos.densityRange(),
        new Range(given.clamp(1e-10), given.max()),
        eos.electronFractionRange());
  }

  /** Adds the nearest such state to a batch. */
  public void addNearest(StateBatch states, int origin, double density, double t, double ye) {
    states.add(origin, densities.clamp(density), temperatures.clamp(t), fractions.clamp(ye));
  }
}
