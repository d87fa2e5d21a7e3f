package org.nuleak.eos.internal.math;

import java.util.Arrays;

/** Derivatives of a table's node values with respect to ln ρ and ln T, at fixed Ye. */
public final class TableSlopes {
  /** Steffen's slopes of the logarithm. */
  public static final Slopes.Rule LIMITED = Slopes.logarithmic(Slopes::steffen);

  /** The least ε + shift under the logarithm, about 1 MeV per baryon. */
  public static final double LEAST_SHIFTED_ENERGY = 1e-3;

  private final double[] logDensities;
  private final double[] logTemperatures;

  public TableSlopes(double[] densities, double[] temperatures) {
    logDensities = Arrays.stream(densities).map(StrictMath::log).toArray();
    logTemperatures = Arrays.stream(temperatures).map(StrictMath::log).toArray();
  }

  /** ε plus a constant that makes it positive, so that its logarithm can be differentiated. */
  public static double[] shiftedEnergy(double[] energy) {
    double least = Arrays.stream(energy).min().orElse(0);
    double shift = least > 0 ? 0 : LEAST_SHIFTED_ENERGY - least;
    return Arrays.stream(energy).map(value -> value + shift).toArray();
  }

  public double[] byLogDensity(double[] values, Slopes.Rule rule) {
    return Slopes.along(logDensities, 1, values, rule);
  }

  public double[] byLogTemperature(double[] values, Slopes.Rule rule) {
    return Slopes.along(logTemperatures, logDensities.length, values, rule);
  }

  /** ∂ε/∂ln T of an ε that rises with T. Where the limiter gives zero, the secant stands in. */
  public double[] heating(double[] shiftedEnergy) {
    return byLogTemperature(
        shiftedEnergy,
        (x, y) -> {
          double[] slopes = LIMITED.slopes(x, y);
          Arrays.setAll(slopes, i -> slopes[i] > 0 ? slopes[i] : Slopes.secant(x, y, i));
          return slopes;
        });
  }
}
