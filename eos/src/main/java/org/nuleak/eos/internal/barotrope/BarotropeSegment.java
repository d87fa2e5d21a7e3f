package org.nuleak.eos.internal.barotrope;

import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;
import org.nuleak.eos.internal.math.Elementary;

/**
 * The interval between two rows of a barotrope. P, e and H follow an {@link Interpolant}, in whose
 * parameter t ln ρ is linear.
 */
public final class BarotropeSegment {
  private final BarotropeRow low;
  private final BarotropeRow high;
  private final double startEnthalpy;
  private final double endEnthalpy;
  private final double densityGrowth;
  private final Interpolant interpolant;

  /** Δln T, or NaN if an end is at T = 0. */
  private final double temperatureGrowth;

  /** Creates the segment along which ln ρ, ln e and ln P are linear in each other. */
  public BarotropeSegment(BarotropeRow low, BarotropeRow high, double startEnthalpy) {
    this(low, high, new PowerLawInterpolant(low, high), startEnthalpy);
  }

  public BarotropeSegment(
      BarotropeRow low, BarotropeRow high, Interpolant interpolant, double startEnthalpy) {
    this.low = low;
    this.high = high;
    this.startEnthalpy = startEnthalpy;
    densityGrowth = growth(low.density(), high.density());
    this.interpolant = interpolant;
    boolean warm = low.temperature() > 0 && high.temperature() > 0;
    temperatureGrowth = warm ? growth(low.temperature(), high.temperature()) : Double.NaN;
    endEnthalpy = enthalpyAt(1);
  }

  /** Returns ln(to/from). */
  static double growth(double from, double to) {
    return Math.log1p((to - from) / from);
  }

  public double endEnthalpy() {
    return endEnthalpy;
  }

  /** Returns whether H rises along this segment; if not, it is part of a density jump. */
  public boolean rises() {
    return endEnthalpy > startEnthalpy;
  }

  public BarotropeState start() {
    return state(0, low.density(), startEnthalpy);
  }

  public BarotropeState end() {
    return state(1, high.density(), endEnthalpy);
  }

  public BarotropeState atDensity(double density) {
    double t = placeOf(density);
    return state(t, density, Math.min(enthalpyAt(t), endEnthalpy));
  }

  public BarotropeState atPseudoEnthalpy(double enthalpy) {
    double t =
        enthalpy >= endEnthalpy
            ? 1
            : Range.UNIT.clamp(interpolant.placeOfGain(enthalpy - startEnthalpy));
    double density = low.density() * Elementary.exp(t * densityGrowth);
    return state(t, t == 1 ? high.density() : Math.min(density, high.density()), enthalpy);
  }

  public void fill(double density, ColdCurve.Point point) {
    double t = placeOf(density);
    double energyDensity = energyDensityAt(t);
    point.pressure = pressureAt(t);
    point.specificEnergy = energyDensity / density - 1;
    point.soundSpeedSquared = interpolant.soundSpeedSquared(point.pressure, energyDensity);
  }

  private double placeOf(double density) {
    return Range.UNIT.clamp(Elementary.log(density / low.density()) / densityGrowth);
  }

  private double enthalpyAt(double t) {
    return startEnthalpy + interpolant.enthalpyGain(t);
  }

  private double pressureAt(double t) {
    return t == 1 ? high.pressure() : interpolant.pressure(t);
  }

  private double energyDensityAt(double t) {
    return t == 1 ? high.energyDensity() : interpolant.energyDensity(t);
  }

  private BarotropeState state(double t, double density, double enthalpy) {
    double pressure = pressureAt(t);
    double energyDensity = energyDensityAt(t);
    double soundSpeedSquared = interpolant.soundSpeedSquared(pressure, energyDensity);
    double frozen = between(low.frozenSoundSpeedSquared(), high.frozenSoundSpeedSquared(), t);
    double temperature =
        Double.isNaN(temperatureGrowth)
            ? between(low.temperature(), high.temperature(), t)
            : low.temperature() * Elementary.exp(t * temperatureGrowth);
    return BarotropeState.at(density)
        .pressure(pressure)
        .specificEnergy(energyDensity / density - 1)
        .pseudoEnthalpy(enthalpy)
        .soundSpeedSquared(soundSpeedSquared)
        .frozenSoundSpeedSquared(frozen)
        .temperature(t == 1 ? high.temperature() : temperature)
        .electronFraction(between(low.electronFraction(), high.electronFraction(), t))
        .build();
  }

  private static double between(double from, double to, double t) {
    return t == 1 ? to : from + t * (to - from);
  }
}
