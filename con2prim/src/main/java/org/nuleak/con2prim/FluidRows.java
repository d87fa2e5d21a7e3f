package org.nuleak.con2prim;

import java.util.Arrays;
import org.nuleak.con2prim.internal.recovery.FluidArrays;
import org.nuleak.core.InputException;

/**
 * Rows of fluid states: one array for each {@link FluidVariable}, with one state at each index. Any
 * row can be bound to an array of yours, at no cost and with no copy; the arrays that are written
 * must be distinct. Space is flat and the lapse is 1 until their rows are bound or asked for.
 *
 * <pre>{@code
 * FluidRows rows = new FluidRows(n).bind(CONSERVED_DENSITY, d).bind(CONSERVED_ENERGY, tau);
 * int failures = worker.recover(rows, 0, n);
 * double[] pressure = rows.get(PRESSURE);
 * }</pre>
 *
 * <p>Not thread-safe, but several threads may recover separate index ranges once all is bound.
 */
public final class FluidRows {
  private static final FluidVariable[] VARIABLES = FluidVariable.values();
  private static final int LAPSE = FluidVariable.LAPSE.slot();
  private static final double[] ABSENT = {};

  private final double[][] arrays = new double[VARIABLES.length][];
  private final int length;
  private int[] statusCodes;
  private boolean curved;

  /** Creates rows of the given length, filled with zeros. */
  public FluidRows(int length) {
    this.length = length;
    Arrays.setAll(arrays, slot -> slot < LAPSE ? new double[length] : ABSENT);
    statusCodes = new int[length];
  }

  /**
   * Creates rows that own no arrays: bind every fluid variable, and all of the metric or none. They
   * keep no statuses unless {@link #bindStatusCodes} is called.
   */
  public static FluidRows unbound() {
    return new FluidRows(0);
  }

  /** Returns the array of a variable, to read or to fill. */
  public double[] get(FluidVariable variable) {
    if (arrays[variable.slot()] == ABSENT) {
      supplyGeometry(variable);
    }
    return arrays[variable.slot()];
  }

  /** Uses the array for a variable. */
  public FluidRows bind(FluidVariable variable, double[] values) {
    get(variable);
    arrays[variable.slot()] = values;
    return this;
  }

  /** Uses the array for the {@link Status#code() codes} of the statuses. */
  public FluidRows bindStatusCodes(int[] codes) {
    statusCodes = codes;
    return this;
  }

  /** Returns the outcome of the last recovery at an index. */
  public Status status(int index) {
    return Status.of(statusCodes[index]);
  }

  private void supplyGeometry(FluidVariable wanted) {
    if (wanted == FluidVariable.LAPSE) {
      arrays[LAPSE] = filled(1);
      return;
    }
    curved = true;
    for (int slot = LAPSE + 1; slot < arrays.length; slot++) {
      arrays[slot] =
          switch (VARIABLES[slot]) {
            case METRIC_XX, METRIC_YY, METRIC_ZZ -> filled(1);
            default -> filled(0);
          };
    }
  }

  private double[] filled(double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }

  /** Points the arrays on which a recovery works at these rows. */
  void share(FluidArrays fluid) {
    fluid.conservedDensity = get(FluidVariable.CONSERVED_DENSITY);
    fluid.momentumX = get(FluidVariable.MOMENTUM_X);
    fluid.momentumY = get(FluidVariable.MOMENTUM_Y);
    fluid.momentumZ = get(FluidVariable.MOMENTUM_Z);
    fluid.conservedEnergy = get(FluidVariable.CONSERVED_ENERGY);
    fluid.conservedElectrons = get(FluidVariable.CONSERVED_ELECTRONS);
    fluid.density = get(FluidVariable.DENSITY);
    fluid.temperature = get(FluidVariable.TEMPERATURE);
    fluid.electronFraction = get(FluidVariable.ELECTRON_FRACTION);
    fluid.velocityX = get(FluidVariable.FOUR_VELOCITY_X);
    fluid.velocityY = get(FluidVariable.FOUR_VELOCITY_Y);
    fluid.velocityZ = get(FluidVariable.FOUR_VELOCITY_Z);
    fluid.lorentzFactor = get(FluidVariable.LORENTZ_FACTOR);
    fluid.pressure = get(FluidVariable.PRESSURE);
    fluid.specificEnergy = get(FluidVariable.SPECIFIC_ENERGY);
    fluid.soundSpeedSquared = get(FluidVariable.SOUND_SPEED_SQUARED);
    fluid.lapse = arrays[LAPSE];
    fluid.statusCodes = statusCodes;
    if (curved) {
      fluid.metric.set(
          get(FluidVariable.METRIC_XX),
          get(FluidVariable.METRIC_XY),
          get(FluidVariable.METRIC_XZ),
          get(FluidVariable.METRIC_YY),
          get(FluidVariable.METRIC_YZ),
          get(FluidVariable.METRIC_ZZ));
    } else {
      fluid.metric.setFlat();
    }
  }

  void checkRange(int offset, int count) {
    if (offset < 0 || count < 0) {
      throw new InputException("offset " + offset + " and count " + count + " may not be negative");
    }
    long end = (long) offset + count;
    for (int slot = 0; slot < arrays.length; slot++) {
      if (arrays[slot].length < end && arrays[slot] != ABSENT) {
        throw tooShort(VARIABLES[slot].name(), arrays[slot].length, end);
      }
    }
    if (statusCodes.length < end && statusCodes.length > 0) {
      throw tooShort("status codes", statusCodes.length, end);
    }
  }

  private static InputException tooShort(String row, int length, long end) {
    return new InputException(
        "the row of " + row + " has " + length + " values, but the call needs " + end);
  }
}
