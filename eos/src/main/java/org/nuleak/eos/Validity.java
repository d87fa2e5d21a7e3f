package org.nuleak.eos;

import java.util.Locale;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;

/**
 * Checks of arguments, with their messages. A value that misses its range by no more than a unit
 * conversion can round is moved onto the end, so each check returns the value to use.
 */
final class Validity {
  private static final double ROUNDING = 1e-12;

  private Validity() {}

  static double density(String owner, double density, Range range) {
    if (!isNear(density, range)) {
      String hint =
          density > 1 && range.contains(Units.densityFromCgs(density))
              ? "; the API takes code units, to which Units.densityFromCgs converts"
              : "";
      throw new InputException(
          outside(owner, "density", density, range, Units.DENSITY_G_CM3, " g/cm3") + hint);
    }
    return range.clamp(density);
  }

  static double density(ThermalEos eos, double density) {
    return density(eos.name(), density, eos.densityRange());
  }

  static double temperature(ThermalEos eos, double temperature) {
    if (!isNear(temperature, eos.temperatureRange())) {
      throw new InputException(
          outside(eos.name(), "temperature", temperature, eos.temperatureRange(), 1, " MeV"));
    }
    return eos.temperatureRange().clamp(temperature);
  }

  static double electronFraction(ThermalEos eos, double electronFraction) {
    return within(eos.name(), "electron fraction", electronFraction, eos.electronFractionRange());
  }

  static double specificEnergy(
      ThermalEos eos, double density, double specificEnergy, double electronFraction) {
    Range range = eos.specificEnergyRange(density, electronFraction);
    return within(eos.name(), "specific energy", specificEnergy, range);
  }

  static double within(String owner, String quantity, double value, Range range) {
    if (!isNear(value, range)) {
      throw new InputException(outside(owner, quantity, value, range, 1, ""));
    }
    return range.clamp(value);
  }

  /** Requires a finite parameter that is greater than a limit. */
  static double above(String owner, String parameter, double value, double limit) {
    if (!(value > limit) || Double.isInfinite(value)) {
      throw new InputException(
          owner + ": " + parameter + " is " + value + ", but must be finite and above " + limit);
    }
    return value;
  }

  private static boolean isNear(double value, Range range) {
    return Double.isFinite(value)
        && Math.abs(value - range.clamp(value)) <= ROUNDING * Math.abs(value);
  }

  private static String outside(
      String owner, String quantity, double value, Range range, double scale, String unit) {
    return String.format(
        Locale.ROOT,
        "%s: %s %.9g%s is %s the valid range, %.9g to %.9g%s",
        owner,
        quantity,
        value * scale,
        unit,
        value < range.min() ? "below" : value > range.max() ? "above" : "outside",
        range.min() * scale,
        range.max() * scale,
        unit);
  }
}
