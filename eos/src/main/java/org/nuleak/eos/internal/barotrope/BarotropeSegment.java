package org.nuleak.eos.internal.barotrope;

import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;
import org.nuleak.eos.internal.math.Elementary;

/**
 * The stretch between two rows of a barotrope, along which ln ρ, ln e and ln P are linear in a
 * parameter t from 0 to 1. With x = P/e = x₀ exp(bt), H = ∫ dP/(e + P) has the closed form H₀ +
 * (Δln P / b) ln((1 + x)/(1 + x₀)).
 */
public final class BarotropeSegment {
  private final BarotropeRow low;
  private final BarotropeRow high;
  private final double startEnthalpy;
  private final double endEnthalpy;
  private final double densityGrowth;
  private final double energyGrowth;
  private final double pressureGrowth;

  /** b, kept away from 0, where the closed form is a limit. */
  private final double ratioGrowth;

  /** x₀/(1 + x₀). */
  private final double pressureShare;

  /** Δln T, or NaN if an end is at T = 0. */
  private final double temperatureGrowth;

  public BarotropeSegment(BarotropeRow low, BarotropeRow high, double startEnthalpy) {
    this.low = low;
    this.high = high;
    this.startEnthalpy = startEnthalpy;
    densityGrowth = growth(low.density(), high.density());
    energyGrowth = growth(low.energyDensity(), high.energyDensity());
    pressureGrowth = growth(low.pressure(), high.pressure());
    ratioGrowth = pressureGrowth == energyGrowth ? 1e-30 : pressureGrowth - energyGrowth;
    pressureShare = low.pressure() / (low.energyDensity() + low.pressure());
    boolean warm = low.temperature() > 0 && high.temperature() > 0;
    temperatureGrowth = warm ? growth(low.temperature(), high.temperature()) : Double.NaN;
    endEnthalpy = enthalpyAt(1);
  }

  private static double growth(double from, double to) {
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
    double logarithm = (enthalpy - startEnthalpy) * ratioGrowth / pressureGrowth;
    double t =
        enthalpy >= endEnthalpy
            ? 1
            : Range.UNIT.clamp(Math.log1p(Math.expm1(logarithm) / pressureShare) / ratioGrowth);
    double density = low.density() * Elementary.exp(t * densityGrowth);
    return state(t, t == 1 ? high.density() : Math.min(density, high.density()), enthalpy);
  }

  public void fill(double density, ColdCurve.Point point) {
    double t = placeOf(density);
    double energyDensity = energyDensityAt(t);
    point.pressure = pressureAt(t);
    point.specificEnergy = energyDensity / density - 1;
    point.soundSpeedSquared = soundSpeedSquared(point.pressure, energyDensity);
  }

  private double placeOf(double density) {
    return Range.UNIT.clamp(Elementary.log(density / low.density()) / densityGrowth);
  }

  private double enthalpyAt(double t) {
    return startEnthalpy
        + pressureGrowth / ratioGrowth * Math.log1p(pressureShare * Math.expm1(ratioGrowth * t));
  }

  private double pressureAt(double t) {
    return t == 1 ? high.pressure() : low.pressure() * Elementary.exp(t * pressureGrowth);
  }

  private double energyDensityAt(double t) {
    return t == 1 ? high.energyDensity() : low.energyDensity() * Elementary.exp(t * energyGrowth);
  }

  private double soundSpeedSquared(double pressure, double energyDensity) {
    return pressureGrowth * pressure / (energyGrowth * energyDensity);
  }

  private BarotropeState state(double t, double density, double enthalpy) {
    double pressure = pressureAt(t);
    double energyDensity = energyDensityAt(t);
    double soundSpeedSquared = soundSpeedSquared(pressure, energyDensity);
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
