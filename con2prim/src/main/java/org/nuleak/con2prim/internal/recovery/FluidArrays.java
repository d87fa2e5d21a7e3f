package org.nuleak.con2prim.internal.recovery;

import java.util.Arrays;
import org.nuleak.eos.EosState;

/** The caller's arrays, under their own names, and the map to conserved variables. */
public final class FluidArrays {
  private static final double[] NONE = {};

  public double[] conservedDensity = NONE;
  public double[] momentumX = NONE;
  public double[] momentumY = NONE;
  public double[] momentumZ = NONE;
  public double[] conservedEnergy = NONE;
  public double[] conservedElectrons = NONE;
  public double[] density = NONE;
  public double[] temperature = NONE;
  public double[] electronFraction = NONE;
  public double[] velocityX = NONE;
  public double[] velocityY = NONE;
  public double[] velocityZ = NONE;
  public double[] lorentzFactor = NONE;
  public double[] pressure = NONE;
  public double[] specificEnergy = NONE;
  public double[] soundSpeedSquared = NONE;
  public final Metric metric = new Metric();

  /** Empty where the lapse is 1. */
  public double[] lapse = NONE;

  /** Empty where no statuses are kept. */
  public int[] statusCodes = {};

  double lapse(int i) {
    return lapse.length == 0 ? 1 : lapse[i];
  }

  void setStatus(int i, int code) {
    if (statusCodes.length > 0) {
      statusCodes[i] = code;
    }
  }

  void setStatuses(int start, int end, int code) {
    if (statusCodes.length > 0) {
      Arrays.fill(statusCodes, start, end, code);
    }
  }

  /** Gives the primitive variables of a state at rest to a range of indices. */
  void fillPrimitives(int start, int end, EosState state) {
    fill(start, end, density, state.density(), temperature, state.temperature());
    fill(start, end, electronFraction, state.electronFraction(), pressure, state.pressure());
    fill(
        start,
        end,
        specificEnergy,
        state.specificEnergy(),
        soundSpeedSquared,
        state.soundSpeedSquared());
    fill(start, end, velocityX, 0, velocityY, 0);
    fill(start, end, velocityZ, 0, lorentzFactor, 1);
  }

  private static void fill(
      int start, int end, double[] row, double value, double[] otherRow, double otherValue) {
    for (int i = start; i < end; i++) {
      row[i] = value;
      otherRow[i] = otherValue;
    }
  }

  /** Sets the conserved variables of a state at rest. */
  void conserveAtRest(int i, EosState state, double volume) {
    double mass = volume * state.density();
    conservedDensity[i] = mass;
    conservedElectrons[i] = mass * state.electronFraction();
    conservedEnergy[i] = mass * state.specificEnergy();
    momentumX[i] = 0;
    momentumY[i] = 0;
    momentumZ[i] = 0;
  }

  /**
   * Computes W and the conserved variables from ρ, Ye, Wvⁱ, P and ε, each with the factor √γ:
   *
   * <pre>
   * D = ρW,     Sᵢ = [D(1 + ε) + PW] Wvᵢ,     τ = D[z²/(1 + W) + Wε] + Pz².
   * </pre>
   */
  void conserve(int i) {
    double volume = metric.volume(i);
    double x = velocityX[i];
    double y = velocityY[i];
    double z = velocityZ[i];
    double lowX = metric.lowerX(i, x, y, z);
    double lowY = metric.lowerY(i, x, y, z);
    double lowZ = metric.lowerZ(i, x, y, z);
    double zSquared = lowX * x + lowY * y + lowZ * z;
    double w = Math.sqrt(1 + zSquared);
    double mass = volume * density[i] * w;
    double work = volume * pressure[i];
    double inertia = mass * (1 + specificEnergy[i]) + work * w;
    lorentzFactor[i] = w;
    conservedDensity[i] = mass;
    conservedElectrons[i] = mass * electronFraction[i];
    momentumX[i] = inertia * lowX;
    momentumY[i] = inertia * lowY;
    momentumZ[i] = inertia * lowZ;
    conservedEnergy[i] = mass * (zSquared / (1 + w) + w * specificEnergy[i]) + work * zSquared;
  }
}
