package org.nuleak.eos.internal.barotrope;

import static org.nuleak.eos.internal.barotrope.BarotropeSegment.growth;

import org.nuleak.eos.internal.math.Elementary;

/**
 * ln P and ln e are linear in t. With x = P/e = x₀ exp(bt),
 *
 * <pre>
 * ∫ dP/(e + P) = (Δln P / b) ln((1 + x)/(1 + x₀)).
 * </pre>
 */
final class PowerLawInterpolant implements Interpolant {
  private final double startPressure;
  private final double startEnergy;
  private final double pressureGrowth;
  private final double energyGrowth;

  /** b, kept away from 0, where the closed form is a limit. */
  private final double ratioGrowth;

  /** x₀/(1 + x₀). */
  private final double pressureShare;

  PowerLawInterpolant(BarotropeRow low, BarotropeRow high) {
    startPressure = low.pressure();
    startEnergy = low.energyDensity();
    pressureGrowth = growth(startPressure, high.pressure());
    energyGrowth = growth(startEnergy, high.energyDensity());
    ratioGrowth = pressureGrowth == energyGrowth ? 1e-30 : pressureGrowth - energyGrowth;
    pressureShare = startPressure / (startEnergy + startPressure);
  }

  /** Returns d ln P/d ln e. */
  double exponent() {
    return pressureGrowth / energyGrowth;
  }

  /** Returns the greatest cs², which lies at an end. */
  double peakSoundSpeedSquared() {
    return Math.max(
        soundSpeedSquared(startPressure, startEnergy),
        soundSpeedSquared(pressure(1), energyDensity(1)));
  }

  @Override
  public double pressure(double t) {
    return startPressure * Elementary.exp(t * pressureGrowth);
  }

  @Override
  public double energyDensity(double t) {
    return startEnergy * Elementary.exp(t * energyGrowth);
  }

  @Override
  public double soundSpeedSquared(double pressure, double energyDensity) {
    return pressureGrowth * pressure / (energyGrowth * energyDensity);
  }

  @Override
  public double enthalpyGain(double t) {
    return pressureGrowth / ratioGrowth * Math.log1p(pressureShare * Math.expm1(ratioGrowth * t));
  }

  @Override
  public double placeOfGain(double gain) {
    double logarithm = gain * ratioGrowth / pressureGrowth;
    return Math.log1p(Math.expm1(logarithm) / pressureShare) / ratioGrowth;
  }
}
