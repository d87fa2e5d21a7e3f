package org.nuleak.con2prim.internal.recovery;

/** The bits of a status code: one for each condition, in the order of the public enum. */
public final class StatusCodes {
  public static final int VALID = 0;
  public static final int ENERGY_TOO_LOW = 1;
  public static final int ENERGY_TOO_HIGH = 1 << 1;
  public static final int DENSITY_TOO_LOW = 1 << 2;
  public static final int DENSITY_TOO_HIGH = 1 << 3;
  public static final int SPEED_TOO_HIGH = 1 << 4;
  public static final int ELECTRON_FRACTION_OUT_OF_RANGE = 1 << 5;
  public static final int INVALID_INPUT = 1 << 6;
  public static final int NO_CONVERGENCE = 1 << 7;

  /** Set in the code of a failure, whose other bits are then the conditions that were refused. */
  public static final int FAILED = 1 << 8;

  private StatusCodes() {}

  /** Returns the place of a condition among the conditions. */
  public static int index(int condition) {
    return Integer.numberOfTrailingZeros(condition);
  }
}
