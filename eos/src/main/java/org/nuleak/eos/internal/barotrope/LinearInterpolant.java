package org.nuleak.eos.internal.barotrope;

/**
 * P is linear in e, so cs² is constant, and ln w is linear in t, where w = e + P. Then
 *
 * <pre>
 * ∫ dP/(e + P) = (ΔP/Δw) t Δln w,
 * </pre>
 *
 * <p>and by the first law ln ρ is linear in t too.
 */
final class LinearInterpolant implements Interpolant {
  private final double startPressure;
  private final double startEnergy;
  private final double slope;

  /** ΔP/Δw. */
  private final double pressureShare;

  /** Δln w. */
  private final double growth;

  LinearInterpolant(BarotropeRow low, BarotropeRow high) {
    startPressure = low.pressure();
    startEnergy = low.energyDensity();
    double pressureRise = high.pressure() - startPressure;
    double energyRise = high.energyDensity() - startEnergy;
    slope = pressureRise / energyRise;
    pressureShare = pressureRise / (energyRise + pressureRise);
    growth = Math.log1p((energyRise + pressureRise) / (startEnergy + startPressure));
  }

  /** Returns ΔP/Δe. */
  double slope() {
    return slope;
  }

  @Override
  public double pressure(double t) {
    return startPressure + pressureShare * enthalpyDensityRise(t);
  }

  @Override
  public double energyDensity(double t) {
    return startEnergy + enthalpyDensityRise(t) / (1 + slope);
  }

  @Override
  public double soundSpeedSquared(double pressure, double energyDensity) {
    return slope;
  }

  @Override
  public double enthalpyGain(double t) {
    return pressureShare * growth * t;
  }

  @Override
  public double placeOfGain(double gain) {
    return gain / (pressureShare * growth);
  }

  private double enthalpyDensityRise(double t) {
    return (startEnergy + startPressure) * Math.expm1(growth * t);
  }
}
