package org.nuleak.con2prim;

import java.util.Arrays;
import org.nuleak.core.InputException;

/**
 * Rows of fluid states: one array for each {@link FluidVariable}, with one state at each index. Any
 * row can be bound to an array of yours, at no cost and with no copy; the arrays that are written
 * must be distinct. Space is flat and the lapse is 1 until their rows are bound or asked for.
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

  boolean isCurved() {
    return curved;
  }

  double lapse(int index) {
    return arrays[LAPSE] == ABSENT ? 1 : arrays[LAPSE][index];
  }

  /** Returns the array of status codes, which is empty if none are kept. */
  int[] statusCodes() {
    return statusCodes;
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
