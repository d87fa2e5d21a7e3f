package org.nuleak.con2prim;

import java.util.Arrays;
import org.nuleak.eos.EosState;

/** The arrays of the rows in hand, under their own names, and the map to conserved variables. */
final class Fluid {
  private static final double[] NONE = {};

  double[] conservedDensity = NONE;
  double[] momentumX = NONE;
  double[] momentumY = NONE;
  double[] momentumZ = NONE;
  double[] conservedEnergy = NONE;
  double[] conservedElectrons = NONE;
  double[] density = NONE;
  double[] temperature = NONE;
  double[] electronFraction = NONE;
  double[] velocityX = NONE;
  double[] velocityY = NONE;
  double[] velocityZ = NONE;
  double[] lorentzFactor = NONE;
  double[] pressure = NONE;
  double[] specificEnergy = NONE;
  double[] soundSpeedSquared = NONE;
  final Metric metric = new Metric();
  private FluidRows rows = FluidRows.unbound();
  private int[] statusCodes = {};

  void view(FluidRows source) {
    rows = source;
    conservedDensity = source.get(FluidVariable.CONSERVED_DENSITY);
    momentumX = source.get(FluidVariable.MOMENTUM_X);
    momentumY = source.get(FluidVariable.MOMENTUM_Y);
    momentumZ = source.get(FluidVariable.MOMENTUM_Z);
    conservedEnergy = source.get(FluidVariable.CONSERVED_ENERGY);
    conservedElectrons = source.get(FluidVariable.CONSERVED_ELECTRONS);
    density = source.get(FluidVariable.DENSITY);
    temperature = source.get(FluidVariable.TEMPERATURE);
    electronFraction = source.get(FluidVariable.ELECTRON_FRACTION);
    velocityX = source.get(FluidVariable.FOUR_VELOCITY_X);
    velocityY = source.get(FluidVariable.FOUR_VELOCITY_Y);
    velocityZ = source.get(FluidVariable.FOUR_VELOCITY_Z);
    lorentzFactor = source.get(FluidVariable.LORENTZ_FACTOR);
    pressure = source.get(FluidVariable.PRESSURE);
    specificEnergy = source.get(FluidVariable.SPECIFIC_ENERGY);
    soundSpeedSquared = source.get(FluidVariable.SOUND_SPEED_SQUARED);
    statusCodes = source.statusCodes();
    metric.view(source);
  }

  double lapse(int i) {
    return rows.lapse(i);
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

  /** Gives the primitive variables of a state at rest to a stretch of the rows. */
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

  /** Computes W and the conserved variables from ρ, Ye, Wv^i, P and ε. */
  void conserve(int i) {
    double volume = metric.volume(i);
    double x = velocityX[i];
    double y = velocityY[i];
    double z = velocityZ[i];
    double lowX = metric.xx(i) * x + metric.xy(i) * y + metric.xz(i) * z;
    double lowY = metric.xy(i) * x + metric.yy(i) * y + metric.yz(i) * z;
    double lowZ = metric.xz(i) * x + metric.yz(i) * y + metric.zz(i) * z;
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
    // τ = D (W − 1 + Wε) + P z², in which nothing cancels.
    conservedEnergy[i] = mass * (zSquared / (1 + w) + w * specificEnergy[i]) + work * zSquared;
  }
}
